// Puts the components side by side. The largest keeps its place around the origin, the others follow in columns to its
// right by falling size, and the vertices without edges form a block at the end.
import type { Components, Run } from '../shared/components.ts';

interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Width over height, as on a screen or a slide. */
const aspectRatio = 1.6;
const isolatedGap = 1.5;
/** Coordinates are multiples of 1 / this, which keeps them short in a file. */
const resolution = 128;

/** `points` has each component around its own origin, in the components' order. The result is by dense id. */
export function pack({ order, connected, isolated }: Components, points: Float32Array, spacing: number): Float32Array {
  const positions = new Float32Array(points.length);
  const put = (position: number, x: number, y: number): void => {
    positions[2 * order[position]] = (Math.round(x * resolution) / resolution) * spacing + 0;
    positions[2 * order[position] + 1] = (Math.round(y * resolution) / resolution) * spacing + 0;
  };
  const boxes = connected.map((run) => boxOf(points, run));
  const area = boxes.reduce(
    (sum, { width, height }) => sum + width * height,
    isolated.length * isolatedGap * isolatedGap,
  );
  const height = boxes.reduce((most, box) => Math.max(most, box.height), Math.sqrt(area / aspectRatio));
  const top = boxes[0]?.top ?? 0;
  let [left, right, used] = [boxes[0]?.left ?? 0, boxes[0]?.left ?? 0, 0];
  connected.forEach(({ first, count }, c) => {
    const box = boxes[c];
    if (used + box.height > height) [left, used] = [right, 0];
    const [dx, dy] = [left - box.left, top + used - box.top];
    for (let at = first; at < first + count; at++) put(at, points[2 * at] + dx, points[2 * at + 1] + dy);
    used += box.height;
    right = Math.max(right, left + box.width);
  });
  // A few vertices make a small square, and many make columns of the full height.
  const rows = Math.max(1, Math.min(Math.floor(height / isolatedGap), Math.ceil(2 * Math.sqrt(isolated.length))));
  isolated.forEach((position, i) => {
    put(position, right + isolatedGap * (1 + Math.floor(i / rows)), top + isolatedGap * (0.5 + (i % rows)));
  });
  return positions;
}

/** The component's bounds, with a margin that grows with its size. */
function boxOf(points: Float32Array, { first, count }: Run): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = first; at < first + count; at++) {
    left = Math.min(left, points[2 * at]);
    right = Math.max(right, points[2 * at]);
    top = Math.min(top, points[2 * at + 1]);
    bottom = Math.max(bottom, points[2 * at + 1]);
  }
  const margin = 1 + 0.05 * Math.sqrt(count);
  return {
    left: left - margin,
    top: top - margin,
    width: right - left + 2 * margin,
    height: bottom - top + 2 * margin,
  };
}
