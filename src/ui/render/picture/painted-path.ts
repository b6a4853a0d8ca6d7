// The shape of an edge that Cytoscape does not hold.
import type { Drawing, Link } from './drawing.ts';
import { between, type Disc, type Path, type Point } from './geometry.ts';

const loopReach = 22;
const bowStep = 9;

function onRim(disc: Disc, toward: Point): Point {
  return between(disc, toward, Math.min(0.9, disc.radius / (Math.hypot(toward.x - disc.x, toward.y - disc.y) || 1)));
}

/** A directed edge bows to its own side, clear of the one that comes back. `shrink` scales every length. */
export function paintedPath({ density, scene }: Drawing, link: Link, from: Disc, to: Disc, shrink: number): Path {
  if (link.from === link.to) {
    const reach = from.radius + (loopReach + bowStep * link.parallel) * shrink;
    const controls = [
      { x: from.x, y: from.y - reach },
      { x: from.x - reach, y: from.y },
    ];
    return [onRim(from, controls[0]), ...controls, onRim(to, controls[1])];
  }
  if (density === 'dense') return [from, to];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bow = (bowStep * shrink * (Number(scene.graph.directed) + 2 * link.parallel)) / (Math.hypot(dx, dy) || 1);
  const { x, y } = between(from, to, 0.5);
  const control = { x: x + dy * bow, y: y - dx * bow };
  return [onRim(from, control), control, onRim(to, control)];
}
