import { acyclicForest, type Forest, searchForest, stretchesOf } from './forest.ts';
import type { Topology, WholeLayout } from './whole-layout.ts';

const heightToWidth = 0.6;

function countRoots({ parent }: Forest): number {
  return parent.reduce((count, above) => count + Number(above < 0), 0);
}

function forestOf(edges: Topology, directed: boolean): { forest: Forest; note: string } {
  const down = directed ? acyclicForest(edges) : undefined;
  const up = down && acyclicForest({ ...edges, src: edges.dst, dst: edges.src });
  if (!down || !up) {
    const why = directed ? 'The graph has a cycle, so layers' : 'Layers';
    return { forest: searchForest(edges), note: `${why} are hops from the best-connected vertex.` };
  }
  // A tree whose edges lead from child to parent still has its root on top.
  return countRoots(up) < countRoots(down)
    ? { forest: up, note: 'Every edge points up.' }
    : { forest: down, note: 'Every edge points down.' };
}

/** Each vertex stands over the middle of its subtree, so the edges of a tree never cross. */
export function layeredLayout(edges: Topology, directed: boolean): WholeLayout {
  const { forest, note } = forestOf(edges, directed);
  const { left, width, total } = stretchesOf(forest, 0);
  const deepest = forest.depth.reduce((most, depth) => Math.max(most, depth), 1);
  const gap = Math.max(1, (heightToWidth * total) / deepest);
  const positions = new Float32Array(2 * edges.numVertices);
  for (let vertex = 0; vertex < edges.numVertices; vertex++) {
    positions[2 * vertex] = left[vertex] + width[vertex] / 2;
    positions[2 * vertex + 1] = forest.depth[vertex] * gap;
  }
  return { positions, note };
}
