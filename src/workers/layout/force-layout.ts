import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { startingPoints } from './starting-points.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Pair = readonly [number, number];

export const linkLength = 50;
const ticks = 300;

/** Screens are wide, so the longest axis is turned to lie across. */
function turnWide(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number): number => points.reduce((sum, p) => sum + of(p), 0) / points.length;
  const [cx, cy] = [mean((p) => p.x), mean((p) => p.y)];
  const covariance = mean((p) => (p.x - cx) * (p.y - cy));
  const angle =
    Math.atan2(
      2 * covariance,
      mean((p) => (p.x - cx) ** 2 - (p.y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/** Places the vertices that have no anchor. d3-force seeds its own generator, so the outcome is repeatable. */
export function forceLayout(
  anchors: readonly (Point | undefined)[],
  pairs: readonly Pair[],
  onProgress: (fraction: number) => void,
): Point[] {
  if (anchors.every((anchor) => anchor !== undefined)) return [...anchors];
  const nodes = startingPoints(anchors.length, pairs, linkLength).map((start, index) => ({
    ...start,
    fx: anchors[index]?.x,
    fy: anchors[index]?.y,
  }));
  const simulation = forceSimulation(nodes)
    .force('link', forceLink(pairs.map(([source, target]) => ({ source, target }))).distance(linkLength))
    .force('charge', forceManyBody().strength(-220))
    .force('collide', forceCollide(linkLength * 0.4))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.09))
    .stop();
  for (let tick = 1; tick <= ticks; tick++) {
    simulation.tick();
    onProgress(tick / ticks);
  }
  const points = nodes.map(({ x, y }) => ({ x, y }));
  return anchors.some(Boolean) ? points : turnWide(points);
}
