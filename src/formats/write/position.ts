import type { Field } from '../../engine/graph-data.ts';

/** The columns `x` and `y`, if every vertex has either both as finite numbers or neither. */
export function positionFields(fields: readonly Field[]): [x: Field, y: Field] | [] {
  const [x, y] = ['x', 'y'].map((axis) => fields.find(({ name }) => name === axis));
  if (!x || !y) return [];
  let placed = 0;
  for (let vertex = 0; vertex < x.values.length; vertex++) {
    const pair = [x.values[vertex], y.values[vertex]];
    if (pair.every(Number.isFinite)) placed++;
    else if (pair.some((value) => value !== null)) return [];
  }
  return placed > 0 ? [x, y] : [];
}
