import { create } from 'zustand';
import type { VertexId } from '../../../engine/graph-data.ts';

export interface EdgeEnds {
  readonly srcId: VertexId;
  readonly dstId: VertexId;
}

interface SelectionState {
  /** A vertex or an edge is selected, never both. */
  readonly selected?: VertexId;
  readonly edge?: EdgeEnds;
  /** The vertex selected last. It outlasts the selection, so that deselecting starts no new run. */
  readonly watched?: VertexId;
  /** The parameter that the next chosen vertex goes to. */
  readonly picking?: string;
}

export const useSelection = create<SelectionState>(() => ({}));

export function selectVertex(id: VertexId): void {
  useSelection.setState({ selected: id, watched: id, edge: undefined });
}

export function selectEdge({ srcId, dstId }: EdgeEnds): void {
  useSelection.setState({ selected: undefined, edge: { srcId, dstId } });
}

export function clearSelection(): void {
  useSelection.setState({ selected: undefined, edge: undefined, picking: undefined });
}

/** For a new graph, whose ids mean other vertices. */
export function forgetSelection(): void {
  useSelection.setState({}, true);
}

export function setPicking(picking: string | undefined): void {
  useSelection.setState({ picking });
}
