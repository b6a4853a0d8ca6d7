import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { DST, type EdgePartition, SRC } from '../storage/edge-partition.ts';
import { EdgeValues } from '../storage/edge-values.ts';
import type { Edges } from '../storage/edges.ts';
import { lookUpNumbers } from '../storage/int-arrays.ts';
import { countVertices } from '../storage/vertices.ts';
import { VertexTable } from '../tables/vertex-table.ts';
import { positionOf } from '../vertex-ids.ts';
import { ReplicaLanes } from './replica-lanes.ts';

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
  const [sources, targets] = [new ReplicaLanes(edges, SRC), new ReplicaLanes(edges, DST)];
  const replicas = (): Float64Array[] =>
    runtime.eachOwned(edges.partitions.length, (p) => new Float64Array(edges.partitions[p].dense.length));
  const [shares, flows, partials] = [replicas(), replicas(), replicas()];
  const owners = ownersOf(graph, plan);

  runtime.eachOwned(edges.partitions.length, (p) => {
    const { clusterSource, clusterStart } = edges.partitions[p];
    for (let c = 0; c < clusterSource.length; c++) shares[p][clusterSource[c]] = clusterStart[c + 1] - clusterStart[c];
  });
  const ownShares = owners.map(({ share }) => share);
  sources.addToOwners(shares, ownShares);
  for (const share of ownShares)
    for (let slot = 0; share && slot < share.length; slot++) share[slot] &&= 1 / share[slot];
  sources.ship(ownShares, shares);

  const sum = (purpose: string, work: (owner: Owner) => number): number =>
    runtime.sum(purpose, index.numPartitions, (p) => work(owners[p]));
  const { resetProb, deltaAbove, threshold } = plan;
  let unsettled = sum('start PageRank', (owner) => start(owner, plan));
  for (let round = 1; round <= plan.iterations && unsettled > 0; round++) {
    runtime.settings.progress?.('PageRank', round);
    sources.ship(
      owners.map(({ flow }) => flow),
      flows,
    );
    runtime.eachOwned(edges.partitions.length, (p) => spread(edges.partitions[p], flows[p], partials[p].fill(0)));
    targets.addToOwners(
      partials,
      owners.map(({ sums }) => sums.fill(0)),
    );
    const restarting = plan.isProbability
      ? 1 - (1 - resetProb) * sum('sum the ranks', ({ sums }) => total(sums))
      : resetProb;
    unsettled = sum('count unsettled', (owner) =>
      deltaAbove === undefined
        ? replace(owner, 1 - resetProb, restarting, threshold ?? -1)
        : addChanges(owner, 1 - resetProb, deltaAbove),
    );
  }
  const ranks = new VertexTable<number, Id>({ ...vertices, values: owners.map((owner) => owner.ranks) });
  return graph.withVertices(ranks).withEdges({ ...edges, values: sharesByEdge(edges, shares) });
}

function ownersOf(
  { state: { vertices } }: Graph<unknown, unknown>,
  { source, isProbability }: PageRankPlan,
): Owned<Owner> {
  const { index, masks } = vertices;
  const uniform = source !== undefined ? 0 : isProbability ? 1 / countVertices(vertices) : 1;
  const dense = positionOf(index.ids, source);
  return runtime.eachOwned(index.numPartitions, (owner) => {
    const column = (): Float64Array => new Float64Array(masks[owner].length);
    const restart = column();
    for (let slot = 0; slot < restart.length; slot++) restart[slot] = masks[owner][slot] ? uniform : 0;
    if (dense >= 0 && index.owner[dense] === owner) restart[index.slot[dense]] = 1;
    return { restart, ranks: column(), share: column(), flow: column(), sums: column() };
  });
}

function start({ ranks, restart, share, flow }: Owner, { resetProb, source, deltaAbove }: PageRankPlan): number {
  const first = deltaAbove !== undefined && source === undefined ? (1 - resetProb) * (resetProb / (1 - resetProb)) : 1;
  for (let slot = 0; slot < ranks.length; slot++) {
    ranks[slot] = first * restart[slot];
    flow[slot] = ranks[slot] > (deltaAbove ?? -1) ? ranks[slot] * share[slot] : 0;
  }
  return ranks.length;
}

function spread({ clusterSource, clusterStart, dst }: EdgePartition, flows: Float64Array, sums: Float64Array): void {
  for (let c = 0; c < clusterSource.length; c++) {
    const flow = flows[clusterSource[c]];
    if (flow === 0) continue;
    const end = clusterStart[c + 1];
    let edge = clusterStart[c];
    // Four at a time, so that their cache misses overlap.
    for (; edge + 3 < end; edge += 4) {
      const first = dst[edge];
      const second = dst[edge + 1];
      const third = dst[edge + 2];
      const fourth = dst[edge + 3];
      sums[first] += flow;
      sums[second] += flow;
      sums[third] += flow;
      sums[fourth] += flow;
    }
    for (; edge < end; edge++) sums[dst[edge]] += flow;
  }
}

function total(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** Returns how many ranks moved by more than the threshold. */
function replace(
  { ranks, restart, share, flow, sums }: Owner,
  damping: number,
  restarting: number,
  threshold: number,
): number {
  let unsettled = 0;
  for (let slot = 0; slot < ranks.length; slot++) {
    const rank = restarting * restart[slot] + damping * sums[slot];
    if (Math.abs(rank - ranks[slot]) > threshold) unsettled++;
    ranks[slot] = rank;
    flow[slot] = rank * share[slot];
  }
  return unsettled;
}

/** Returns how many vertices pass their change on. */
function addChanges({ ranks, share, flow, sums }: Owner, damping: number, tol: number): number {
  let sending = 0;
  for (let slot = 0; slot < ranks.length; slot++) {
    const rank = ranks[slot] + damping * sums[slot];
    const delta = rank - ranks[slot];
    ranks[slot] = rank;
    flow[slot] = delta > tol ? delta * share[slot] : 0;
    if (delta > tol) sending++;
  }
  return sending;
}

function sharesByEdge({ partitions }: Edges, shares: Owned<Float64Array>): EdgeValues {
  return EdgeValues.lazy((p) => lookUpNumbers(shares[p], partitions[p].sources()));
}
