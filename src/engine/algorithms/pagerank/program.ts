import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';

// PageRank (Brin and Page, 1998), as in GraphX's lib/PageRank.scala. A vertex shares its rank among its out-edges, and a
// part of all rank restarts at every vertex, or at the source. Each round computes
//   rank[v] = resetProb + (1 - resetProb) * sum over the edges u → v of rank[u] / outDegree[u]
type Ranks = Graph<number, number>;
type Settings = {
  resetProb: number;
  tol?: number;
  iterations?: number;
  source?: VertexId;
  weighted?: boolean;
  convention?: string;
  normalized?: boolean;
  start?: Ranks;
};

/** Gives each edge its share of what leaves its source. */
function withShares(graph: Graph<unknown, unknown>, weighted = false): Ranks {
  const weight = (attr: unknown): number => (weighted ? weightOf(attr as Weighted) : 1);
  const totals = graph.aggregateMessages({
    sendMsg: (t) => {
      if (weighted && !(weight(t.attr) >= 0 && weight(t.attr) < Infinity))
        throw new SuperstepError('PageRank needs finite weights of 0 or more.');
      t.sendToSrc(weighted ? weight(t.attr) : 1);
    },
    mergeMsg: 'sum',
    tripletFields: 'edgeOnly',
  });
  return graph
    .outerJoinVertices(totals, (_id, _value, total = 0) => total)
    .mapTriplets((t) => (t.srcAttr > 0 ? weight(t.attr) / t.srcAttr : 0), 'src');
}

/** GraphX's dynamic form: a vertex passes on only the change in its rank, and only if that is above `tol`. */
function untilConvergence(graph: Ranks, { resetProb, tol = 0, source }: Settings): Ranks {
  const start = graph.mapVertices(() => ({ rank: 0, delta: 0 }));
  const ranked = stage('PageRank', () =>
    start.pregel({
      initialMsg: source === undefined ? resetProb / (1 - resetProb) : 0,
      activeDirection: 'out',
      tripletFields: 'src',
      vprog: (id, { rank }, sum) => {
        const next = id === source && rank === 0 ? 1 : rank + (1 - resetProb) * sum;
        return { rank: next, delta: next - rank };
      },
      sendMsg: (t) => {
        if (t.srcAttr.delta > tol) t.sendToDst(t.srcAttr.delta * t.attr);
      },
      mergeMsg: 'sum',
    }),
  );
  return ranked.mapVertices((_id, { rank }) => rank);
}

function limitsOf(
  { resetProb, tol, iterations }: Settings,
  numVertices: number,
): { iterations: number; threshold?: number } {
  if (iterations !== undefined) return { iterations };
  // The change shrinks by 1 - resetProb each round, so past this count only rounding is left.
  return { iterations: Math.ceil(-40 / Math.log(1 - resetProb)), threshold: Math.max((tol ?? 0) / numVertices, 1e-15) };
}

/** Rounds in which every vertex takes part. As probabilities, what sinks hold restarts too, so the sum stays 1. */
function inRounds(graph: Ranks, settings: Settings): Ranks {
  const { resetProb, source, convention, start } = settings;
  const count = graph.numVertices;
  const isProbability = convention === 'probability';
  const uniform = isProbability ? 1 / count : 1;
  const restartShare = (id: VertexId): number => (source === undefined ? uniform : id === source ? 1 : 0);
  const initial = start
    ? graph.outerJoinVertices(start.vertices, (id, _, rank) => rank ?? restartShare(id))
    : graph.mapVertices(restartShare);
  const { iterations, threshold } = limitsOf(settings, count);
  return stage('PageRank', () =>
    initial.iterate({
      iterations,
      tripletFields: 'src',
      sendMsg: (t) => t.sendToDst(t.srcAttr * t.attr),
      mergeMsg: 'sum',
      total: isProbability ? (_id, _rank, sum = 0) => sum : undefined,
      vprog: (id, _rank, sum = 0, passedOn) =>
        (isProbability ? 1 - (1 - resetProb) * passedOn : resetProb) * restartShare(id) + (1 - resetProb) * sum,
      until: threshold === undefined ? undefined : (before, after) => Math.abs(after - before) <= threshold,
    }),
  );
}

/** Rank that reached a sink went no further. One rescale at the end makes up for it. */
function rescale(ranks: Ranks, { convention, normalized, source }: Settings): Ranks {
  if (convention === 'probability' || normalized === false) return ranks;
  const sum = ranks.vertices.map(([, rank]) => rank).fold(0, (a, b) => a + b);
  const count = ranks.numVertices;
  if (sum === 0 && count > 0) throw new SuperstepError('All rank has drained into sinks. Use a resetProb above 0.');
  return stage('Rescale', () =>
    ranks.mapVertices((_id, rank) => (source === undefined ? rank * (count / sum) : rank / sum)),
  );
}

const isDynamic = ({ iterations, convention }: Settings): boolean =>
  iterations === undefined && convention !== 'probability';

function program(graph: Graph<unknown, unknown>, params: Settings): Ranks {
  const shares = withShares(graph, params.weighted);
  return rescale(isDynamic(params) ? untilConvergence(shares, params) : inRounds(shares, params), params);
}

export default program;

export { isDynamic, limitsOf, rescale, type Settings };
