// The compiled loop of `relax.ts`.
import type { int } from '../../wasm/dialect.ts';

/**
 * Adds the pull of the edges and of the anchors to the repulsion in `forces`, and moves the vertices from `first` to before
 * `last`. An edge pulls like a spring up to about the length `slack`, and no harder beyond it. So a vertex follows the
 * majority of its neighbours, where springs would leave it at their mean.
 *
 * The step is the force divided by the stiffness of all that holds the vertex, which suits hubs and leaves alike.
 * `damping` stands for the stiffness of the repulsion.
 */
export function moveByForces(
  start: Int32Array,
  neighbors: Int32Array,
  weights: Float32Array,
  mass: Float32Array,
  points: Float32Array,
  forces: Float32Array,
  anchors: Float32Array,
  anchorStrength: number,
  slack: number,
  damping: number,
  momentum: number,
  first: int,
  last: int,
  velocities: Float32Array,
  moved: Float32Array,
): void {
  for (let vertex = first; vertex < last; vertex++) {
    const x = points[2 * vertex];
    const y = points[2 * vertex + 1];
    let pullX: number = 0;
    let pullY: number = 0;
    let stiffness: number = 0;
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      const dx = points[2 * neighbors[at]] - x;
      const dy = points[2 * neighbors[at] + 1] - y;
      const spring = weights[at] / Math.sqrt(dx * dx + dy * dy + slack * slack);
      pullX += spring * dx;
      pullY += spring * dy;
      stiffness += spring;
    }
    const own = mass[vertex];
    const hold = anchorStrength * anchors[3 * vertex + 2];
    const forceX = pullX + own * (forces[2 * vertex] + hold * (anchors[3 * vertex] - x));
    const forceY = pullY + own * (forces[2 * vertex + 1] + hold * (anchors[3 * vertex + 1] - y));
    const step = 1 / (stiffness + own * (hold + damping));
    const velocityX = momentum * velocities[2 * vertex] + step * forceX;
    const velocityY = momentum * velocities[2 * vertex + 1] + step * forceY;
    velocities[2 * vertex] = velocityX;
    velocities[2 * vertex + 1] = velocityY;
    moved[2 * vertex] = x + velocityX;
    moved[2 * vertex + 1] = y + velocityY;
  }
}
