import { create } from 'zustand';
import type { VertexId } from '../../engine/graph-data.ts';

interface SelectionState {
  readonly selected?: VertexId;
  /** The vertex selected last. It outlasts the selection, so that deselecting starts no new run. */
  readonly watched?: VertexId;
  /** The parameter that the next chosen vertex goes to. */
  readonly picking?: string;
}

export const useSelection = create<SelectionState>(() => ({}));

export function clearSelection(): void {
  useSelection.setState({ selected: undefined, picking: undefined });
}

/** For a new graph, whose ids mean other vertices. */
export function forgetSelection(): void {
  useSelection.setState({}, true);
}

export function setPicking(picking: string | undefined): void {
  useSelection.setState({ picking });
}
