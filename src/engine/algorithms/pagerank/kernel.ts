import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import { EdgeValues } from '../../storage/edge-values.ts';
import { countItems, type Edges } from '../../storage/edges.ts';
import { lookUpNumbers } from '../../storage/int-arrays.ts';
import { countVertices } from '../../storage/vertices.ts';
import { VertexTable } from '../../tables/vertex-table.ts';
import { positionOf } from '../../vertex-ids.ts';
import { arenaFor, type EngineArena } from '../../wasm/engine-arena.ts';
import { ReplicaRoutes } from './replica-routes.ts';

// Unweighted PageRank with no messages: a vertex ships its rank over its degree, and a partition only adds. Every sum is
// grouped and ordered as in the stepped program, so the two agree to the bit.

export interface PageRankPlan {
  readonly resetProb: number;
  readonly source?: VertexId;
  readonly isProbability: boolean;
  /** GraphX's dynamic form. Without it, whole rounds. */
  readonly deltaAbove?: number;
  readonly iterations: number;
  readonly threshold?: number;
}

/** What one vertex partition holds. Hidden slots have a restart share of 0, and so stay 0. */
interface Owner {
  readonly ranks: Float64Array;
  readonly restart: Float64Array;
  /** 1 / out-degree, or 0. */
  readonly share: Float64Array;
  /** What each out-edge carries this round, and what has arrived. */
  readonly flow: Float64Array;
  readonly sums: Float64Array;
}

/** The ranks before any rescale, and each edge's share. */
export function pageRankKernel<Id extends VertexId>(
  graph: Graph<unknown, unknown, Id>,
  plan: PageRankPlan,
): Graph<number, number, Id> {
  const { vertices, edges } = graph.state;
  const { index } = vertices;
  const arena = arenaFor(countItems(edges));
  const { loops } = arena;
  const [sources, targets] = [new ReplicaRoutes(edges, SRC, arena), new ReplicaRoutes(edges, DST, arena)];
  const columns = edges.partitions.map(({ clusterSource, clusterStart, dst }) => ({
    sources: arena.hold(clusterSource),
    starts: arena.hold(clusterStart),
    dst: arena.hold(dst),
  }));
  const [flows, partials] = [0, 1].map(() => edges.partitions.map(({ dense }) => arena.numbers(dense.length)));
  const owners = ownersOf(graph, plan, arena);
  const [share, flow, sums] = (['share', 'flow', 'sums'] as const).map((name) => owners.map((owner) => owner[name]));

  columns.forEach(({ sources, starts }, p) => void loops.countOutEdges(sources, starts, sources.length, flows[p]));
  sources.addToOwners(flows, share);
  share.forEach((degrees) => void loops.degreesToShares(degrees, degrees.length));
  sources.ship(share, flows);
  const shares = flows.map((replicas) => replicas.slice());

  const sum = (purpose: string, work: (owner: Owner, size: number) => number): number =>
    runtime.sum(purpose, index.numPartitions, (p) => work(owners[p], index.members[p].length));
  const { resetProb, deltaAbove, threshold } = plan;
  const damping = 1 - resetProb;
  const first = deltaAbove !== undefined && plan.source === undefined ? damping * (resetProb / damping) : 1;
  let unsettled = sum('start PageRank', ({ ranks, restart, share, flow }, size) => {
    loops.startRanks(ranks, restart, share, flow, size, first, deltaAbove ?? -1);
    return size;
  });
  for (let round = 1; round <= plan.iterations && unsettled > 0; round++) {
    runtime.settings.progress?.('PageRank', round);
    sources.ship(flow, flows);
    columns.forEach(({ sources, starts, dst }, p) => {
      loops.spreadFlows(sources, starts, sources.length, dst, flows[p], arena.clear(partials[p]));
    });
    sums.forEach((arrived) => void arena.clear(arrived));
    targets.addToOwners(partials, sums);
    const restarting = plan.isProbability
      ? 1 - damping * sum('sum the ranks', ({ sums }, size) => loops.total(sums, size))
      : resetProb;
    const update = ({ ranks, restart, share, flow, sums }: Owner): number =>
      deltaAbove === undefined
        ? loops.replaceRanks(ranks, restart, share, flow, sums, ranks.length, damping, restarting, threshold ?? 0)
        : loops.addRankChanges(ranks, share, flow, sums, ranks.length, damping, deltaAbove);
    // With a fixed number of rounds the workers need not wait for each other here.
    if (deltaAbove === undefined && threshold === undefined) owners.forEach(update);
    else unsettled = sum('count unsettled', update);
  }
  const ranks = new VertexTable<number, Id>({ ...vertices, values: owners.map((owner) => owner.ranks.slice()) });
  return graph.withVertices(ranks).withEdges({ ...edges, values: sharesByEdge(edges, shares) });
}

function ownersOf(
  { state: { vertices } }: Graph<unknown, unknown>,
  { source, isProbability }: PageRankPlan,
  arena: EngineArena,
): Owned<Owner> {
  const { index, masks } = vertices;
  const uniform = source !== undefined ? 0 : isProbability ? 1 / countVertices(vertices) : 1;
  const dense = positionOf(index.ids, source);
  return runtime.eachOwned(index.numPartitions, (owner) => {
    const column = (): Float64Array => arena.numbers(masks[owner].length);
    const restart = column();
    arena.loops.fillPresent(masks[owner], restart.length, uniform, restart);
    if (dense >= 0 && index.owner[dense] === owner) restart[index.slot[dense]] = 1;
    return { restart, ranks: column(), share: column(), flow: column(), sums: column() };
  });
}

function sharesByEdge({ partitions }: Edges, shares: Owned<Float64Array>): EdgeValues {
  return EdgeValues.lazy((p) => lookUpNumbers(shares[p], partitions[p].sources()));
}
