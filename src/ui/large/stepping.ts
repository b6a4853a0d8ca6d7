import { useGraph } from '../graph/graph-store.ts';
import type { Description } from '../program/built-ins.ts';
import { useProgram } from '../program/program-store.ts';
import { useLarge } from './large-store.ts';

const generalLimit = 2_000_000;

/** The most edges on which steps are recorded without being asked for. */
export function steppedLimit({ maxSteppedEdges = generalLimit }: Description): number {
  return maxSteppedEdges;
}

export function useStepped(): boolean {
  const edges = useGraph(({ graph }) => graph?.data.src.length ?? 0);
  const limit = useProgram(({ algorithm }) => steppedLimit(algorithm));
  return useLarge(({ record }) => record ?? edges <= limit);
}
