import { type Box, between, overlap, type Path, type Point, pointAlong } from '../picture/geometry.ts';

/**
 * How far a token must step off the middle of its edge, if resting on it at `rest` would cover the arrowhead, the
 * weight or a token that comes the other way. It steps to the outside of a curve, and otherwise upwards.
 */
export function tokenOffset(path: Path, { halfWidth, halfHeight }: Box, rest: number, em: number): Point | undefined {
  const [start, end] = [path[0], path[path.length - 1]];
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  if (path.length > 3 || length === 0) return undefined;
  const along = { x: (end.x - start.x) / length, y: (end.y - start.y) / length };
  const reach = Math.min(halfWidth / Math.abs(along.x), halfHeight / Math.abs(along.y));
  const [middle, straight] = [pointAlong(path, 0.5), between(start, end, 0.5)];
  const bulge = (middle.x - straight.x) * along.y - (middle.y - straight.y) * along.x;
  const isCurved = Math.abs(bulge) > 1;
  const resting = { ...pointAlong(path, rest), halfWidth, halfHeight };
  const oncoming = { ...resting, ...between(resting, straight, 2) };
  if (length * (1 - rest) > reach + em * 1.3 && !(isCurved && overlap(resting, oncoming))) return undefined;
  const side = Math.sign(isCurved ? bulge : along.x) || 1;
  const distance = side * (Math.abs(along.y) * halfWidth + Math.abs(along.x) * halfHeight + em * 0.5);
  return { x: along.y * distance, y: -along.x * distance };
}
