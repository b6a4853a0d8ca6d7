import { create } from 'zustand';
import type { VertexId } from '../../engine/graph-data.ts';

interface SelectionState {
  readonly selected?: VertexId;
  /** The parameter that the next chosen vertex goes to. */
  readonly picking?: string;
}

export const useSelection = create<SelectionState>(() => ({}));

export function clearSelection(): void {
  useSelection.setState({}, true);
}

export function setPicking(picking: string | undefined): void {
  useSelection.setState({ picking });
}
