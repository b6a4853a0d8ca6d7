// Layouts whose positions are in the vertex columns: a map, two columns as axes, or a file's own x and y.
import { SuperstepError } from '../../../engine/errors.ts';
import type { ColumnPair } from './place-columns.ts';
import type { ColumnAxis, WholeLayout } from './whole-layout.ts';

interface Places {
  /** x and y in turn. Both are `NaN` for a vertex that lacks either. */
  readonly values: Float64Array;
  readonly count: number;
  readonly min: readonly number[];
  readonly max: readonly number[];
}

export function placesOf([xs, ys]: ColumnPair): Places {
  const values = new Float64Array(2 * xs.values.length).fill(Number.NaN);
  const [min, max] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  let count = 0;
  for (let vertex = 0; vertex < xs.values.length; vertex++) {
    const x = xs.values[vertex];
    const y = ys.values[vertex];
    if (typeof x !== 'number' || typeof y !== 'number' || !Number.isFinite(x + y)) continue;
    count++;
    values[2 * vertex] = x;
    values[2 * vertex + 1] = y;
    min[0] = Math.min(min[0], x);
    min[1] = Math.min(min[1], y);
    max[0] = Math.max(max[0], x);
    max[1] = Math.max(max[1], y);
  }
  return { values, count, min, max };
}

export function areDegrees({ min, max }: Places): boolean {
  return min[0] >= -180 && max[0] <= 360 && min[1] >= -90 && max[1] <= 90;
}

function requirePlaces(columns: ColumnPair): Places {
  const places = placesOf(columns);
  if (places.count === 0)
    throw new SuperstepError(`No vertex has numbers in both ${columns[0].name} and ${columns[1].name}.`);
  return places;
}

type Scale = Pick<ColumnAxis, 'scale' | 'offset'>;

/** Vertices without a place stand in rows under the others, where nobody will take them for data. */
function scaled({ values, count, min, max }: Places, [x, y]: readonly Scale[], what: string): WholeLayout {
  const [left, right] = [min[0] * x.scale + x.offset, max[0] * x.scale + x.offset];
  const [top, bottom] = [min[1] * y.scale + y.offset, max[1] * y.scale + y.offset].sort((a, b) => a - b);
  const missing = values.length / 2 - count;
  const width = Math.max(right - left, bottom - top) || 1;
  const perRow = Math.ceil(Math.max(40, Math.sqrt(12 * missing)));
  const positions = new Float32Array(values.length);
  for (let at = 0, numAside = 0; at < values.length; at += 2) {
    const isPlaced = !Number.isNaN(values[at]);
    positions[at] = isPlaced ? values[at] * x.scale + x.offset : left + (((numAside % perRow) + 0.5) * width) / perRow;
    positions[at + 1] = isPlaced
      ? values[at + 1] * y.scale + y.offset
      : bottom + width * 0.04 + (Math.floor(numAside / perRow) * width) / perRow;
    if (!isPlaced) numAside++;
  }
  const who = missing === 1 ? '1 vertex' : `${missing.toLocaleString('en-US')} vertices`;
  if (missing === 0) return { positions };
  const aside = new Uint8Array(values.length / 2).map((_, vertex) => Number(Number.isNaN(values[2 * vertex])));
  return { positions, aside, note: `${who} without ${what} ${missing === 1 ? 'is' : 'are'} below, without edges.` };
}

/** Equirectangular, true to scale at the middle latitude, with north up. */
export function mapLayout(columns: ColumnPair): WholeLayout {
  const places = requirePlaces(columns);
  if (!areDegrees(places))
    throw new SuperstepError(
      `The columns ${columns[0].name} and ${columns[1].name} are not a longitude and a latitude in degrees.`,
    );
  const shrink = Math.max(0.3, Math.cos(((places.min[1] + places.max[1]) * Math.PI) / 360));
  const scales = [shrink, -1].map((scale) => ({ scale, offset: 0 }));
  return { ...scaled(places, scales, 'a place'), map: { shrink } };
}

/** Positions that a file gives keep their proportions. They are centred, since a 32-bit float has only seven digits. */
export function planeLayout(columns: ColumnPair): WholeLayout {
  const places = requirePlaces(columns);
  const scales = [0, 1].map((axis) => ({ scale: 1, offset: -(places.min[axis] + places.max[axis]) / 2 }));
  return scaled(places, scales, 'a position');
}

/** Each axis is stretched to fill a wide screen, and the second one grows upward. */
export function axesLayout(columns: ColumnPair): WholeLayout {
  const places = requirePlaces(columns);
  const [x, y] = [1600, -1000].map((length, axis): ColumnAxis => {
    const scale = length / (places.max[axis] - places.min[axis] || 1);
    return { name: columns[axis].name, scale, offset: -places.min[axis] * scale };
  });
  return { ...scaled(places, [x, y], 'both values'), axes: [x, y] };
}
