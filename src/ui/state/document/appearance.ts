// How vertices and edges look: by the run's values, or by columns of the graph.
import { create } from 'zustand';
import type { Output } from '../../../engine/algorithms/descriptor.ts';

/** What the user chose to colour the graph by. Whatever is absent follows the program, and an empty field is the whole value. */
export type Colouring = Partial<Pick<Output, 'field' | 'kind'>>;

export const useColouring = create<Colouring>(() => ({}));

export function setColouring(colouring: Colouring): void {
  useColouring.setState(colouring, true);
}

export function outputWith(output: Output, { field = output.field, kind = output.kind }: Colouring): Output {
  return { field: field || undefined, kind, label: !field || field === output.field ? output.label : field };
}

/** Columns that take over from the run. A column that the graph lacks has no effect. */
export interface ColumnLooks {
  readonly colour?: string;
  readonly asGroups?: boolean;
  readonly size?: string;
  /** The column of the vertices' names. An empty one means their ids. */
  readonly label?: string;
  readonly hidesLabels?: boolean;
  readonly edgeColour?: string;
  readonly edgeWidth?: string;
}

export const useColumnLooks = create<ColumnLooks>(() => ({}));

export function setColumnLooks(changes: ColumnLooks): void {
  useColumnLooks.setState(changes);
}

export function clearColumnLooks(): void {
  useColumnLooks.setState({}, true);
}
