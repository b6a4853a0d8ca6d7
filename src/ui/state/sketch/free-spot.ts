import type { Point } from '../../../workers/layout/force-layout.ts';

const cells = 8;

/** For a vertex added from the keyboard: the point of a grid over the given box that is farthest from the others. */
export function freeSpot(taken: readonly Point[], from: Point, to: Point): Point {
  const grid = Array.from({ length: (cells - 1) ** 2 }, (_, cell) => ({
    x: from.x + ((to.x - from.x) * ((cell % (cells - 1)) + 1)) / cells,
    y: from.y + ((to.y - from.y) * (Math.floor(cell / (cells - 1)) + 1)) / cells,
  }));
  const room = ({ x, y }: Point): number => Math.min(...taken.map((other) => Math.hypot(other.x - x, other.y - y)));
  return grid.reduce((best, point) => (room(point) > room(best) ? point : best));
}
