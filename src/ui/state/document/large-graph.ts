// The user's choices about size, as plain data. They hold for one graph.
import { create } from 'zustand';
import type { VertexId } from '../../../engine/graph-data.ts';

export type Fold = 'components' | 'communities';
export type Drawn = 'whole' | 'core' | 'top' | 'around' | Fold;

interface LargeGraphState {
  /** Whether to record steps. While it is absent, the graph's size decides. */
  readonly record?: boolean;
  /** What to draw of a graph that is too large to record whole. */
  readonly drawn: Drawn;
  /** Where a neighbourhood starts, if not at the biggest hub, and the vertices clicked since. Ids are text. */
  readonly centre?: string;
  readonly expanded: readonly string[];
}

const defaults: LargeGraphState = { drawn: 'whole', expanded: [] };

export const useLargeGraph = create<LargeGraphState>(() => defaults);

export function setRecord(record: boolean | undefined): void {
  useLargeGraph.setState({ record });
}

export function setDrawn(drawn: Drawn, centre?: string, expanded: readonly string[] = []): void {
  useLargeGraph.setState({ drawn, centre, expanded });
}

/** Does nothing unless a neighbourhood is what is drawn. */
export function expand(id: VertexId): void {
  const { drawn, centre, expanded } = useLargeGraph.getState();
  if (drawn === 'around') setDrawn(drawn, centre, [...expanded, String(id)]);
}

export function resetLargeGraph(): void {
  useLargeGraph.setState(defaults, true);
}
