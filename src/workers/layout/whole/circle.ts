import { searchForest, stretchesOf } from './forest.ts';
import type { Topology, WholeLayout } from './whole-layout.ts';

export function circleLayout(edges: Topology): WholeLayout {
  const { left, total } = stretchesOf(searchForest(edges), 1);
  const radius = total / (2 * Math.PI);
  const positions = new Float32Array(2 * edges.numVertices);
  for (let vertex = 0; vertex < edges.numVertices; vertex++) {
    positions[2 * vertex] = radius * Math.sin(left[vertex] / radius);
    positions[2 * vertex + 1] = -radius * Math.cos(left[vertex] / radius);
  }
  return { positions };
}
