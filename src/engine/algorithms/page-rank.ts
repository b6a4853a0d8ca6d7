import { checkChoice, checkInteger, checkNumber, checkOptions } from '../checks.ts';
import { SuperstepError } from '../errors.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { pageRankKernel } from '../kernels/page-rank-kernel.ts';
import { algorithm, isStepped, stage } from '../trace/scopes.ts';
import { type Weighted, weightOf } from '../weights.ts';
import type { Descriptor, Parameter } from './descriptor.ts';
import { requireVertex } from './require-vertex.ts';

// PageRank: a vertex shares its rank among its out-edges, and a part of all rank restarts at every vertex or at one.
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

export interface PageRankOptions<Id extends VertexId = VertexId> {
  /** Runs until no rank changes by more than this, on the scale where the mean rank is 1. The default is 1e-4. */
  readonly tol?: number;
  /** Runs this many rounds instead. */
  readonly iterations?: number;
  readonly resetProb?: number;
  /** Personalizes: all restarts are at this vertex. */
  readonly source?: Id;
  /** Shares rank in proportion to the edges' weights. */
  readonly weighted?: boolean;
  readonly convention?: 'graphx' | 'probability';
  /** `false` leaves out the final rescale of the `graphx` convention. */
  readonly normalized?: boolean;
  /** An earlier result to go on from, with `iterations`. */
  readonly prePageRank?: Graph<number, unknown, Id>;
}

const optionNames = ['tol', 'iterations', 'resetProb', 'source', 'weighted', 'convention', 'normalized', 'prePageRank'];
const defaultTol = 1e-4;
const conventions = ['graphx', 'probability'] as const;

export function pageRank<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: PageRankOptions<Id>,
  required: readonly (keyof PageRankOptions)[] = [],
): Graph<number, number, Id> {
  checkOptions('pageRank', options, optionNames);
  for (const name of required) if (options[name] === undefined) throw new SuperstepError(`${name} is required.`);
  const { tol, iterations, resetProb = 0.15, source, convention = 'graphx', prePageRank } = options;
  checkNumber('resetProb', resetProb, 0, 1);
  if (iterations !== undefined) {
    checkInteger('iterations', iterations, 1);
    if (tol !== undefined) throw new SuperstepError('Give tol or iterations, not both.');
  } else if (resetProb === 0 || resetProb === 1) {
    throw new SuperstepError('To run to a tolerance, resetProb must be above 0 and below 1. Or give iterations.');
  } else if (prePageRank) {
    throw new SuperstepError('To go on from earlier ranks, give iterations.');
  }
  const settings: Settings = {
    ...options,
    resetProb,
    tol: iterations === undefined ? checkNumber('tol', tol ?? defaultTol, 0) : undefined,
    convention: checkChoice('convention', convention, conventions),
    source: source === undefined ? undefined : requireVertex(graph, 'source', source),
    start: prePageRank as never,
  };
  return algorithm(() => {
    if (isStepped() || settings.weighted || prePageRank) return program(graph as never, settings);
    const limits = isDynamic(settings)
      ? { iterations: Infinity, deltaAbove: settings.tol }
      : limitsOf(settings, graph.numVertices);
    const plan = { ...limits, resetProb, source: settings.source, isProbability: convention === 'probability' };
    return rescale(pageRankKernel(graph, plan) as never, settings);
  }) as never;
}

export const resetProbParameter: Parameter = {
  name: 'resetProb',
  label: 'Reset probability',
  description: 'The chance of a restart at each step.',
  type: 'number',
  default: 0.15,
  min: 0,
  max: 1,
};

export const descriptor: Descriptor<PageRankOptions & { start?: string }> = {
  name: 'pagerank',
  title: 'PageRank',
  summary: 'Ranks each vertex by the ranks of the vertices that link to it.',
  conventions:
    'With graphx, ranks sum to the vertex count, and rank lost in sinks is made up by one rescale at the end. With ' +
    'probability, sinks are redistributed each round and ranks sum to 1, as in NetworkX. Personalized ranks sum to 1.',
  parameters: [
    {
      name: 'tol',
      label: 'Tolerance',
      description: 'Stop when no rank changes by more than this.',
      type: 'number',
      default: defaultTol,
      min: 0,
    },
    {
      name: 'iterations',
      label: 'Iterations',
      description: 'Run this many rounds instead.',
      type: 'integer',
      min: 1,
      replaces: 'tol',
    },
    resetProbParameter,
    {
      name: 'source',
      label: 'Source',
      description: 'Personalize: restart only at this vertex.',
      type: 'vertex',
      required: false,
    },
    {
      name: 'weighted',
      label: 'Weighted',
      description: 'Share rank in proportion to edge weights.',
      type: 'boolean',
      default: false,
    },
    {
      name: 'convention',
      label: 'Convention',
      description: 'How sinks are treated and ranks are scaled.',
      type: 'choice',
      default: 'graphx',
      choices: conventions,
    },
    {
      name: 'start',
      label: 'Start from',
      description: 'A vertex column of earlier ranks to go on from, with iterations.',
      type: 'column',
      required: false,
    },
  ],
  output: { label: 'Rank', kind: 'quantity', field: 'rank' },
  run: (graph, { start, ...options }) =>
    algorithm(() => {
      if (start === undefined) return pageRank(graph, options);
      const prePageRank = graph
        .subgraph({ vpred: (_id, row) => row[start] !== null })
        .mapVerticesAs('Reading the start rank', (_id, row) => checkNumber(start, row[start], 0));
      return pageRank(graph, { ...options, prePageRank });
    }),
};
