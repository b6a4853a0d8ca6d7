// The user's choices about size, as plain data. They hold for one graph.
import { create } from 'zustand';
import type { VertexId } from '../../../engine/graph-data.ts';
import { useGraph } from './graph.ts';
import { useProgram } from './program.ts';

export type Fold = 'components' | 'communities';
export type Drawn = 'core' | 'top' | 'around' | Fold;

interface LargeState {
  /** Whether to record steps. While it is absent, the graph's size decides. */
  readonly record?: boolean;
  /** What to draw of a graph that is too large to draw whole. */
  readonly drawn: Drawn;
  /** Where a neighbourhood starts, if not at the biggest hub, and the vertices clicked since. Ids are text. */
  readonly centre?: string;
  readonly expanded: readonly string[];
}

const defaults: LargeState = { drawn: 'core', expanded: [] };

export const useLarge = create<LargeState>(() => defaults);

export function setRecord(record: boolean | undefined): void {
  useLarge.setState({ record });
}

export function setDrawn(drawn: Drawn, centre?: string, expanded: readonly string[] = []): void {
  useLarge.setState({ drawn, centre, expanded });
}

/** Does nothing unless a neighbourhood is what is drawn. */
export function expand(id: VertexId): void {
  const { drawn, centre, expanded } = useLarge.getState();
  if (drawn === 'around') setDrawn(drawn, centre, [...expanded, String(id)]);
}

useGraph.subscribe(({ graph }, before) => {
  if (graph?.data.ids !== before.graph?.data.ids) useLarge.setState(defaults, true);
});
// What is bearable for one algorithm can take hours with the next.
useProgram.subscribe(({ algorithm }, before) => {
  if (algorithm.name !== before.algorithm.name && useLarge.getState().record) setRecord(undefined);
});
