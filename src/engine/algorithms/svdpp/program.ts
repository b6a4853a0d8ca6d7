import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { Random } from '../../runtime/random.ts';
import { runtime } from '../../runtime/runtime.ts';
import { algorithm, stage } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';

// SVD++ (Koren, 2008) learns to predict ratings, from edges that run from user to item. It is batch gradient descent with
// the update rules of GraphX's lib/SVDPlusPlus.scala. Unlike there, the vectors start small and differ from vertex to
// vertex, and the step of a vertex does not grow without bound with its ratings, so that popular items converge too.

export interface SvdOptions {
  readonly rank?: number;
  readonly iterations?: number;
  /** Predictions are clamped to this range: by default, that of the ratings. */
  readonly minVal?: number;
  readonly maxVal?: number;
  /** The learning rates of the biases and of the vectors, and then their regularisation. */
  readonly gamma1?: number;
  readonly gamma2?: number;
  readonly gamma6?: number;
  readonly gamma7?: number;
  readonly seed?: number;
}

export interface SvdVertex {
  /** A user's p, or an item's q. */
  readonly factors: number[];
  /** An item's y. For a user, p plus the scaled sum of y over the rated items. */
  readonly implicit: number[];
  readonly bias: number;
  /** 1 / √degree. */
  readonly norm: number;
  /** For an item, the summed squared error of its ratings. */
  readonly squaredError: number;
}

export interface SvdModel<ED, Id extends VertexId = VertexId> {
  readonly graph: Graph<SvdVertex, ED, Id>;
  readonly meanRating: number;
  predict(user: SvdVertex, item: SvdVertex): number;
}

type Model = Graph<SvdVertex, number>;
type Update = Pick<SvdVertex, 'factors' | 'implicit' | 'bias'>;
type Predict = SvdModel<unknown>['predict'];

export const defaults = {
  rank: 10,
  iterations: 20,
  gamma1: 0.007,
  gamma2: 0.007,
  gamma6: 0.005,
  gamma7: 0.015,
  seed: 0,
};

/** A vertex's updates are summed, and a sum of more than this many is scaled down to this many. A longer step overshoots. */
const ratingsPerStep = 30;

const combine = (a: number, x: number[], b: number, y: number[]): number[] => x.map((value, i) => a * value + b * y[i]);
const add = (x: number[], y: number[]): number[] => combine(1, x, 1, y);
const addUpdate = (a: Update, b: Update): Update => ({
  factors: add(a.factors, b.factors),
  implicit: add(a.implicit, b.implicit),
  bias: a.bias + b.bias,
});

function initialise(ratings: Graph<unknown, number>, mean: number, { rank, seed }: typeof defaults): Model {
  const startOf = (id: VertexId): number[] => {
    const random = new Random(seed, Math.floor(randomOf(id, seed) * 2 ** 31));
    return Array.from({ length: rank }, () => (random.next() - 0.5) / Math.sqrt(rank));
  };
  const sums = ratings.aggregateMessages<number[]>({
    sendMsg: (t) => {
      t.sendToSrc([1, t.attr]);
      t.sendToDst([1, t.attr]);
    },
    mergeMsg: add,
    tripletFields: 'edgeOnly',
  });
  return ratings.outerJoinVertices(sums, (id, _value, totals) => ({
    factors: startOf(id),
    implicit: new Array<number>(rank).fill(0),
    bias: totals ? totals[1] / totals[0] - mean : 0,
    norm: totals ? 1 / Math.sqrt(totals[0]) : 0,
    squaredError: 0,
  }));
}

function withImplicitFeedback(model: Model): Model {
  const sums = model.aggregateMessages<number[]>({
    sendMsg: (t) => t.sendToSrc(t.dstAttr.implicit),
    mergeMsg: add,
    tripletFields: 'dst',
  });
  return model.joinVertices(sums, (_id, user, sum) => ({
    ...user,
    implicit: combine(1, user.factors, user.norm, sum),
  }));
}

function descend(model: Model, predict: Predict, { gamma1, gamma2, gamma6, gamma7 }: typeof defaults): Model {
  const updates = model.aggregateMessages<Update>({
    sendMsg: (t) => {
      const [user, item] = [t.srcAttr, t.dstAttr];
      const error = t.attr - predict(user, item);
      const step = (along: number[], scale: number, own: number[]): number[] =>
        combine(gamma2 * error * scale, along, -gamma2 * gamma7, own);
      const implicit = step(item.factors, user.norm, item.implicit);
      t.sendToSrc({
        factors: step(item.factors, 1, user.factors),
        implicit,
        bias: gamma1 * (error - gamma6 * user.bias),
      });
      t.sendToDst({
        factors: step(user.implicit, 1, item.factors),
        implicit,
        bias: gamma1 * (error - gamma6 * item.bias),
      });
    },
    mergeMsg: addUpdate,
  });
  return model.joinVertices(updates, (_id, vertex, update) => {
    // The square of `norm` is one over the vertex's number of ratings.
    const share = Math.min(1, ratingsPerStep * vertex.norm ** 2);
    return {
      ...vertex,
      factors: combine(1, vertex.factors, share, update.factors),
      implicit: combine(1, vertex.implicit, share, update.implicit),
      bias: vertex.bias + share * update.bias,
    };
  });
}

export function svdPlusPlus<VD, ED extends Weighted, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: SvdOptions,
): SvdModel<ED, Id> {
  checkOptions('svdPlusPlus', options, [...Object.keys(defaults), 'minVal', 'maxVal']);
  const settings = { ...defaults };
  for (const name of ['rank', 'iterations'] as const)
    settings[name] = checkInteger(name, options[name] ?? defaults[name], 1);
  for (const name of ['gamma1', 'gamma2', 'gamma6', 'gamma7'] as const)
    settings[name] = checkNumber(name, options[name] ?? defaults[name], 0);
  settings.seed = checkInteger('seed', options.seed ?? defaults.seed);

  return algorithm(() => {
    const ratings = graph.mapEdgesAs('Reading the rating', (edge) => weightOf(edge.attr)) as unknown as Graph<
      unknown,
      number
    >;
    const values = ratings.edges.map((edge) => edge.attr);
    if (values.count() === 0) throw new SuperstepError('SVD++ needs at least one rating.');
    const meanRating = values.reduce((a, b) => a + b) / values.count();
    const minVal = checkNumber('minVal', options.minVal ?? values.reduce(Math.min));
    const maxVal = checkNumber('maxVal', options.maxVal ?? values.reduce(Math.max), minVal);
    if (values.reduce(Math.min) === values.reduce(Math.max))
      runtime.warn(`Every rating is ${meanRating}, so there is nothing to learn. Are the ratings the edges' weights?`);
    const both = ratings.inDegrees.innerJoin(ratings.outDegrees, () => 1).take(1);
    if (both.length > 0)
      runtime.warn(`Vertex ${both[0][0]} both rates and is rated. Give users and items different ids.`);

    const predict: Predict = (user, item) => {
      const affinity = item.factors.reduce((sum, factor, i) => sum + factor * user.implicit[i], 0);
      return Math.min(maxVal, Math.max(minVal, meanRating + user.bias + item.bias + affinity));
    };
    let model = initialise(ratings, meanRating, settings);
    stage('Train', () => {
      for (let round = 0; round < settings.iterations; round++)
        model = descend(withImplicitFeedback(model), predict, settings);
      model = withImplicitFeedback(model);
    });
    const errors = stage('Measure the error', () =>
      model.aggregateMessages({
        sendMsg: (t) => t.sendToDst((t.attr - predict(t.srcAttr, t.dstAttr)) ** 2),
        mergeMsg: 'sum',
      }),
    );
    if (errors.filter(([, error]) => !Number.isFinite(error)).count() > 0) {
      throw new SuperstepError('SVD++ diverged. Lower the learning rates gamma1 and gamma2.');
    }
    // Predictions are clamped, so a model that has run away still has a finite error. But it does worse than the mean.
    const errorOfMean = values.map((rating) => (rating - meanRating) ** 2).reduce((a, b) => a + b);
    if (errors.map(([, error]) => error).reduce((a, b) => a + b) > 1.1 * errorOfMean && errorOfMean > 0)
      runtime.warn('SVD++ fits the ratings worse than their mean does. Lower the learning rates gamma1 and gamma2.');
    const trained = model.joinVertices(errors, (_id, item, squaredError) => ({ ...item, squaredError }));
    return { graph: graph.withVertices<SvdVertex>(trained.vertices as never), meanRating, predict };
  });
}
