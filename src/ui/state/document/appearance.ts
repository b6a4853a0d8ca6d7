// How vertices are coloured and sized: by the run's values, or by columns of the graph.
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

/** Vertex columns that take over colour or size from the run. A column that the graph lacks has no effect. */
export interface ColumnLooks {
  readonly colour?: string;
  readonly asGroups?: boolean;
  readonly size?: string;
}

export const useColumnLooks = create<ColumnLooks>(() => ({}));

export function setColumnLooks(changes: ColumnLooks): void {
  useColumnLooks.setState(changes);
}

export function clearColumnLooks(): void {
  useColumnLooks.setState({}, true);
}
