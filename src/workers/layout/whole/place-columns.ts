// Which vertex columns say where a vertex is.
import type { Field } from '../../../engine/graph-data.ts';

const longitudes = ['longitude', 'lon', 'lng', 'long', 'longitudedeg', 'londeg', 'decimallongitude', 'stoplon'];
const latitudes = ['latitude', 'lat', 'latitudedeg', 'latdeg', 'decimallatitude', 'stoplat'];

export type ColumnPair = readonly [x: Field, y: Field];

/** Case, spaces and underscores do not matter, nor does a type after a colon, as in `lat:double`. */
function named(fields: readonly Field[], names: readonly string[]): Field | undefined {
  const plain = fields.map(({ name }) => name.toLowerCase().replace(/:.*|[^a-z]/g, ''));
  return names.map((name) => fields[plain.indexOf(name)]).find(Boolean);
}

export function mapColumns(fields: readonly Field[]): ColumnPair | undefined {
  const [x, y] = [named(fields, longitudes), named(fields, latitudes)];
  return x && y && [x, y];
}

export function planeColumns(fields: readonly Field[]): ColumnPair | undefined {
  const [x, y] = ['x', 'y'].map((axis) => fields.find(({ name }) => name.toLowerCase() === axis));
  return x && y && [x, y];
}

export function isNumeric({ values }: Field): boolean {
  return values instanceof Float64Array || typeof values.find((cell) => cell !== null) === 'number';
}
