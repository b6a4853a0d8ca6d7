import { runtime } from '../runtime/runtime.ts';
import type { Edges } from '../storage/edges.ts';
import { upTo } from '../storage/int-arrays.ts';
import { type Adjacency, gatherAdjacency, transposed } from './adjacency.ts';
import { sumOverWorkers } from './dense.ts';

/** Label propagation over dense ids. Each worker counts the votes of its share of the vertices. */
export function votedLabels(edges: Edges, iterations: number): Int32Array {
  const out = gatherAdjacency(edges);
  const sides = [out, transposed(out)];
  const count = out.start.length - 1;
  const votes = new Int32Array(count);
  let labels = upTo(count);
  for (let round = 1; round <= iterations; round++) {
    runtime.settings.progress?.('Label propagation', round);
    const next = new Int32Array(count);
    for (let vertex = runtime.exchange.rank; vertex < count; vertex += runtime.exchange.size) {
      next[vertex] = winner(sides, vertex, labels, votes);
    }
    labels = sumOverWorkers(next);
  }
  return labels;
}

/** `votes` is all zeros before and after. */
function winner(sides: readonly Adjacency[], vertex: number, labels: Int32Array, votes: Int32Array): number {
  let best = labels[vertex];
  let most = 0;
  for (const { start, neighbors } of sides) {
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      const label = labels[neighbors[at]];
      const count = ++votes[label];
      if (count > most || (count === most && label < best)) {
        best = label;
        most = count;
      }
    }
  }
  for (const { start, neighbors } of sides) {
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) votes[labels[neighbors[at]]] = 0;
  }
  return best;
}
