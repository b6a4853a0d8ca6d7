import type { VertexId } from '../../graph-data.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import { EdgeValues } from '../../storage/edge-values.ts';
import type { Edges } from '../../storage/edges.ts';
import type { GraphState } from '../../storage/graph-state.ts';
import { lookUpNumbers } from '../../storage/int-arrays.ts';
import { countVertices, type Vertices } from '../../storage/vertices.ts';
import { positionOf } from '../../vertex-ids.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import { EdgePasses } from '../shared/edge-passes.ts';

// PageRank with no messages: a vertex ships its rank over its degree, and a partition only adds. With weights it ships
// its whole rank, and each edge takes its share.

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
  /** 1 / out-degree, or 0. With weights it is 1. */
  readonly share: Float64Array;
  /** What each out-edge carries this round, and what has arrived. */
  readonly flow: Float64Array;
  readonly sums: Float64Array;
}

export interface Ranker {
  /** Each edge with its share of what leaves its source. */
  readonly edges: Edges;
  /** By slot: the ranks before any rescale. */
  ranks(plan: PageRankPlan): Owned<Float64Array>;
}

/** `weights` go by edge, and must be finite and 0 or more. */
export function rankerOf({ vertices, edges }: GraphState, weights?: Owned<Float64Array>): Ranker {
  const passes = new EdgePasses(edges);
  const { arena, clusters } = passes;
  const { loops } = arena;
  const pass = passes.between(SRC, DST);
  const share = passes.bySlot();
  const byEdge = weights?.map((column) => arena.copy(column));
  const bySource = arena.briefly(() => {
    const totals = passes.byReplica();
    clusters.forEach(([sources, starts, count], p) => {
      if (byEdge) loops.addOutWeights(sources, starts, count, byEdge[p], totals[p]);
      else loops.countOutEdges(sources, starts, count, totals[p]);
    });
    passes.routes(SRC).addToOwners(totals, share);
    if (!byEdge) share.forEach((degrees) => void loops.degreesToShares(degrees, degrees.length));
    passes.routes(SRC).ship(share, totals);
    if (!byEdge) return totals.map((replicas) => replicas.slice());
    clusters.forEach(
      ([sources, starts, count], p) => void loops.weightsToShares(sources, starts, count, totals[p], byEdge[p]),
    );
    share.forEach((column) => void column.fill(1));
    return undefined;
  });
  const spread: Spread = (flow, sums) =>
    pass(flow, sums, (p, flows, partials) =>
      byEdge
        ? loops.spreadByShares(...clusters[p], byEdge[p], flows, partials)
        : loops.spreadFlows(...clusters[p], flows, partials),
    );
  const values = bySource
    ? EdgeValues.lazy((p) => lookUpNumbers(bySource[p], edges.partitions[p].sources()))
    : EdgeValues.of((byEdge ?? []).map((column) => column.slice()));
  return {
    edges: { ...edges, values },
    ranks: (plan) => arena.briefly(() => runRounds(ownersOf(vertices, plan, share, arena), plan, spread, arena)),
  };
}

type Spread = (flow: Owned<Float64Array>, sums: Owned<Float64Array>) => void;

function runRounds(
  owners: Owned<Owner>,
  plan: PageRankPlan,
  spread: Spread,
  { loops }: EngineArena,
): Owned<Float64Array> {
  const [flow, sums] = (['flow', 'sums'] as const).map((name) => owners.map((owner) => owner[name]));
  const sum = (purpose: string, work: (owner: Owner, size: number) => number): number =>
    runtime.sum(purpose, owners.length, (p) => work(owners[p], owners[p].ranks.length));
  const { resetProb, deltaAbove, threshold } = plan;
  const damping = 1 - resetProb;
  const first = deltaAbove !== undefined && plan.source === undefined ? damping * (resetProb / damping) : 1;
  let unsettled = sum('start PageRank', ({ ranks, restart, share, flow }, size) => {
    loops.startRanks(ranks, restart, share, flow, size, first, deltaAbove ?? -1);
    return size;
  });
  for (let round = 1; round <= plan.iterations && unsettled > 0; round++) {
    runtime.settings.progress?.('PageRank', round);
    spread(flow, sums);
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
  return owners.map((owner) => owner.ranks.slice());
}

function ownersOf(
  vertices: Vertices,
  { source, isProbability }: PageRankPlan,
  share: Owned<Float64Array>,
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
    return { restart, ranks: column(), share: share[owner], flow: column(), sums: column() };
  });
}
