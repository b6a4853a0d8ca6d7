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
