// Sets of vertices that the picture lights.
import type { Disc, Point } from '../picture/geometry.ts';
import type { EdgeList } from './edge-raster.ts';

export function flagsOf(vertices: Iterable<number>, numVertices: number): Uint8Array {
  const flags = new Uint8Array(numVertices);
  for (const vertex of vertices) flags[vertex] = 1;
  return flags;
}

/** The vertices at the other end of a vertex's edges, in either direction, each once. */
export function neighboursOfVertex({ src, dst }: EdgeList, vertex: number): Int32Array {
  const found = new Set<number>();
  for (const [near, far] of [
    [src, dst],
    [dst, src],
  ]) {
    for (let edge = near.indexOf(vertex); edge >= 0; edge = near.indexOf(vertex, edge + 1)) found.add(far[edge]);
  }
  found.delete(vertex);
  return Int32Array.from(found);
}

/** A point is inside if a ray from it crosses the outline an odd number of times. */
export function verticesInside(positions: Float32Array, outline: readonly Point[]): Int32Array {
  const [xs, ys] = (['x', 'y'] as const).map((axis) => Float64Array.from(outline, (point) => point[axis]));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const inside: number[] = [];
  for (let vertex = 0; vertex < positions.length / 2; vertex++) {
    const x = positions[2 * vertex];
    const y = positions[2 * vertex + 1];
    if (x < left || x > right || y < top || y > bottom) continue;
    let crossings = 0;
    for (let to = 0, from = xs.length - 1; to < xs.length; from = to++) {
      if (ys[to] > y !== ys[from] > y && x < xs[to] + ((y - ys[to]) * (xs[from] - xs[to])) / (ys[from] - ys[to]))
        crossings++;
    }
    if (crossings % 2 === 1) inside.push(vertex);
  }
  return Int32Array.from(inside);
}

/** Where a group lies: its median, and the distance from there within which four fifths of its members are. */
export function discOf(members: readonly number[], positions: Float32Array): Disc {
  const [x, y] = [0, 1].map(
    (axis) => Float32Array.from(members, (vertex) => positions[2 * vertex + axis]).sort()[members.length >> 1],
  );
  const distances = Float32Array.from(members, (vertex) =>
    Math.hypot(positions[2 * vertex] - x, positions[2 * vertex + 1] - y),
  );
  // The median of a scattered group may lie among others, so the member nearest to it stands for it.
  const nearest = members[distances.indexOf(Math.min(...distances))];
  return {
    x: positions[2 * nearest],
    y: positions[2 * nearest + 1],
    radius: distances.sort()[Math.floor(0.8 * members.length)],
  };
}
