import type { Description } from './built-ins.ts';
import { useGraph } from './graph.ts';
import { useLargeGraph } from './large-graph.ts';
import { useProgram } from './program.ts';

const generalLimit = 2_000_000;

/** The most edges on which steps are recorded without being asked for. */
export function steppedLimit({ maxSteppedEdges = generalLimit }: Description): number {
  return maxSteppedEdges;
}

export function useStepped(): boolean {
  const edges = useGraph(({ graph }) => graph?.data.src.length ?? 0);
  const limit = useProgram(({ algorithm }) => steppedLimit(algorithm));
  return useLargeGraph(({ record }) => record ?? edges <= limit);
}
