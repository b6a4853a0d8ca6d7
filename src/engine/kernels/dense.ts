// What the kernels share. A kernel gives an algorithm's answer without its steps, for runs that nobody watches.
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import type { Edges } from '../storage/edges.ts';

/** The out-neighbours of dense id `v` are `neighbors[start[v]]` up to `neighbors[start[v + 1]]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly neighbors: Int32Array;
}

/** Every worker's copy of the whole edge structure. */
export function gatherAdjacency({ index, partitions }: Edges): Adjacency {
  const parts = runtime.gather('gather edges', partitions.length, (number) => {
    const { dense, clusterSource, clusterStart, dst } = partitions[number];
    return { dense, clusterSource, clusterStart, dst };
  });
  const start = new Int32Array(index.ids.length + 1);
  for (const { dense, clusterSource, clusterStart } of parts) {
    for (let c = 0; c < clusterSource.length; c++)
      start[dense[clusterSource[c]] + 1] += clusterStart[c + 1] - clusterStart[c];
  }
  for (let vertex = 0; vertex < index.ids.length; vertex++) start[vertex + 1] += start[vertex];
  const neighbors = new Int32Array(start[index.ids.length]);
  const next = start.slice();
  for (const { dense, clusterSource, clusterStart, dst } of parts) {
    for (let c = 0; c < clusterSource.length; c++) {
      let at = next[dense[clusterSource[c]]];
      for (let edge = clusterStart[c], end = clusterStart[c + 1]; edge < end; edge++)
        neighbors[at++] = dense[dst[edge]];
      next[dense[clusterSource[c]]] = at;
    }
  }
  return { start, neighbors };
}

/** The graph with a value for each dense id. */
export function withDenseValues<Next, VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  valueAt: (dense: number) => Next,
): Graph<Next, ED, Id> {
  const { members } = graph.state.vertices.index;
  return graph.withVertices(
    graph.vertices.mapping('Reading', (_id, _value, owner, slot) => valueAt(members[owner][slot])),
  );
}

/** The graph with, for each dense id, the id of the vertex that labels it. */
export function withDenseLabels<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  labels: Int32Array,
): Graph<Id, ED, Id> {
  const { ids } = graph.state.vertices.index;
  return withDenseValues(graph, (dense) => ids[labels[dense]] as Id);
}
