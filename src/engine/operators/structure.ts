// Operators that change which vertices and edges a graph has, or where they are.

import type { EdgeTriplet } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import { upgradeView } from '../messaging/replicated-view.ts';
import { type PartitionStrategy, pairKeyPlacement, placementOf, ruleOf } from '../partitioning/strategies.ts';
import { checkTakesIdAndValue } from '../signatures.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import { filterEdges } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { checkPartitionCount } from '../storage/load.ts';
import { oppositeSides } from '../storage/routing-table.ts';
import { filterVertices, type Vertices } from '../storage/vertices.ts';
import { ownCopy } from '../values/copy.ts';
import { callingOnTriplets, tripletMaker } from './map-edges.ts';
import { groupAdjacentEdges, maskEdges } from './match-edges.ts';
import { moveEdges, reverseEdges } from './move-edges.ts';

export interface SubgraphOptions<VD, ED, Id extends VertexId = VertexId> {
  epred?(t: EdgeTriplet<VD, ED, Id>): unknown;
  vpred?(id: Id, value: VD): unknown;
}

export function partitionBy(
  graph: GraphState,
  strategy: PartitionStrategy,
  count = graph.edges.partitions.length,
): GraphState {
  const place = placementOf(strategy, graph.edges.index.ids, checkPartitionCount(count));
  return {
    vertices: graph.vertices,
    edges: { ...moveEdges(graph.edges, count, place), rule: ruleOf(strategy, count) },
  };
}

export function reverse({ vertices, edges, view }: GraphState): GraphState {
  return { vertices, edges: reverseEdges(edges), view: view && { ...view, sides: oppositeSides(view.sides) } };
}

export function subgraph(graph: GraphState, { epred, vpred }: SubgraphOptions<unknown, unknown>): GraphState {
  let { vertices, edges } = graph;
  if (vpred) {
    checkTakesIdAndValue('vpred', vpred);
    vertices = filterVertices(vertices, 'vpred', (id, value) => vpred(id, ownCopy(value)));
    // The results of `vpred` are shipped rather than the values, so it runs once per vertex.
    const verdicts: Vertices = { ...graph.vertices, values: vertices.masks.map((mask) => Float64Array.from(mask)) };
    const replicas = upgradeView({ vertices: verdicts, edges }, SRC | DST);
    edges = filterEdges(
      edges,
      'vpred',
      (partition) => (_, src, dst) => replicas[partition][src] && replicas[partition][dst],
    );
  }
  const kept = { vertices, edges, view: graph.view };
  if (!epred) return kept;
  const testFor = callingOnTriplets(tripletMaker(kept, SRC | DST), epred);
  return { ...kept, edges: filterEdges(edges, 'epred', testFor) };
}

/** `present` is the other graph's vertices, laid out on this graph's index. */
export function mask(graph: GraphState, other: GraphState, present: Vertices): GraphState {
  const vertices = filterVertices(graph.vertices, 'mask', (_id, _value, owner, slot) => present.masks[owner][slot]);
  return { ...graph, vertices, edges: maskEdges(graph.edges, other.edges) };
}

export function removeSelfEdges(graph: GraphState): GraphState {
  return { ...graph, edges: filterEdges(graph.edges, 'removeSelfEdges', () => (_, src, dst) => src !== dst) };
}

export function convertToCanonicalEdges(graph: GraphState, merge?: (a: unknown, b: unknown) => unknown): GraphState {
  const { index, partitions } = graph.edges;
  const place = pairKeyPlacement(index.ids, partitions.length);
  const oriented = moveEdges(graph.edges, partitions.length, place, true);
  return { vertices: graph.vertices, edges: groupAdjacentEdges(oriented, 'convertToCanonicalEdges', merge) };
}
