import type { Field, GraphData } from '../../../engine/graph-data.ts';
import { freeName } from '../../../formats/columns/free-name.ts';

/** Names that the graph has already get a suffix. */
export function besideOthers(fields: readonly Field[], { vertexFields }: GraphData): Field[] {
  const taken = new Set(['id', ...vertexFields.map(({ name }) => name)]);
  return fields.map(({ name, values }) => ({ name: freeName(name, taken), values }));
}
