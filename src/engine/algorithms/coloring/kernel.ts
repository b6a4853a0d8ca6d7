import type { Adjacency } from '../shared/adjacency.ts';

/** By dense id: the lowest colour that no earlier neighbour has, going by falling priority and then by id. */
export function greedyColors({ start, neighbors }: Adjacency, priorities: Float64Array): Int32Array {
  const order = new Int32Array(priorities.length)
    .map((_, vertex) => vertex)
    .sort((a, b) => priorities[b] - priorities[a] || a - b);
  const colors = new Int32Array(order.length).fill(order.length);
  const takenAt = new Int32Array(order.length + 1).fill(-1);
  for (const vertex of order) {
    for (let at = start[vertex]; at < start[vertex + 1]; at++) takenAt[colors[neighbors[at]]] = vertex;
    let color = 0;
    while (takenAt[color] === vertex) color++;
    colors[vertex] = color;
  }
  return colors;
}
