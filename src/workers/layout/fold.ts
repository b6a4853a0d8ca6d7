// A graph with each group of vertices folded into one node.
import type { GraphData, VertexId } from '../../engine/graph-data.ts';
import type { Grouping } from '../../engine/trace/types.ts';
import { highest } from './drawn-part.ts';
import { degreesOf } from './whole/neighbours.ts';

/** The trace counts messages for every pair of nodes in every step, and each node needs room for its name. */
const maxNamedGroups = 19;

export interface FoldedNode {
  readonly members: number;
  /** How many groups it stands for: one, except in the last node, which may hold all the smaller ones. */
  readonly groups: number;
  /** Its best-connected member. */
  readonly hub: VertexId;
}

export interface Folding {
  readonly grouping: Grouping;
  /** Largest first, but for the last. */
  readonly nodes: readonly FoldedNode[];
  /** Edge records, at `sourceNode * count + targetNode`. */
  readonly edges: Float64Array;
}

/** `labels` has each vertex's group, in id order. */
export function fold(graph: GraphData, labels: ArrayLike<unknown>): Folding {
  const numbers = new Map<unknown, number>();
  const numberOf = Int32Array.from(labels, (label) => numbers.get(label) ?? numbers.set(label, numbers.size).size - 1);
  const sizes = new Int32Array(numbers.size);
  for (const number of numberOf) sizes[number]++;
  const named = highest(sizes, maxNamedGroups, () => true);
  const nodeOf = new Uint8Array(sizes.length).fill(named.length);
  for (const [node, number] of named.entries()) nodeOf[number] = node;
  const groupOf = Uint8Array.from(numberOf, (number) => nodeOf[number]);
  const count = Math.min(sizes.length, named.length + 1);

  const degrees = degreesOf({ ...graph, numVertices: graph.ids.length });
  const members = new Int32Array(count);
  const hubs = new Int32Array(count);
  groupOf.forEach((node, vertex) => {
    if (members[node]++ === 0 || degrees[vertex] > degrees[hubs[node]]) hubs[node] = vertex;
  });
  const { ids, src, dst } = graph;
  const edges = new Float64Array(count * count);
  for (let edge = 0; edge < src.length; edge++) edges[groupOf[src[edge]] * count + groupOf[dst[edge]]]++;
  const nodes = Array.from(members, (size, node) => ({
    members: size,
    groups: node < named.length ? 1 : sizes.length - named.length,
    hub: ids[hubs[node]],
  }));
  return { grouping: { count, groupOf }, nodes, edges };
}
