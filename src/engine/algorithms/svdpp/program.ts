import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { Random } from '../../runtime/random.ts';
import { stage } from '../../trace/scopes.ts';

// SVD++ (Koren, 2008) learns to predict ratings, from edges that run from user to item. It is batch gradient descent with
// the update rules of GraphX's lib/SVDPlusPlus.scala. Unlike there, the vectors start small and differ from vertex to
// vertex, and the step of a vertex does not grow without bound with its ratings, so that popular items converge too.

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

export type Training = Readonly<
  Record<'rank' | 'iterations' | 'seed' | `gamma${1 | 2 | 6 | 7}` | 'meanRating' | 'minVal' | 'maxVal', number>
>;
export type Model = Graph<SvdVertex, number>;
type Update = Pick<SvdVertex, 'factors' | 'implicit' | 'bias'>;
type Predict = (user: SvdVertex, item: SvdVertex) => number;

/** A vertex's updates are summed, and a sum of more than this many is scaled down to this many. A longer step overshoots. */
export const ratingsPerStep = 30;

const combine = (a: number, x: number[], b: number, y: number[]): number[] => x.map((value, i) => a * value + b * y[i]);
const add = (x: number[], y: number[]): number[] => combine(1, x, 1, y);
const addUpdate = (a: Update, b: Update): Update => ({
  factors: add(a.factors, b.factors),
  implicit: add(a.implicit, b.implicit),
  bias: a.bias + b.bias,
});

export function predictor({ meanRating, minVal, maxVal }: Training): Predict {
  return (user, item) => {
    const affinity = item.factors.reduce((sum, factor, i) => sum + factor * user.implicit[i], 0);
    return Math.min(maxVal, Math.max(minVal, meanRating + user.bias + item.bias + affinity));
  };
}

export function initialise(ratings: Graph<unknown, number>, { rank, seed, meanRating }: Training): Model {
  const startOf = (id: VertexId): number[] => {
    const random = new Random(seed, Math.floor(randomOf(id, seed) * 2 ** 31));
    return Array.from({ length: rank }, () => (random.next() - 0.5) / Math.sqrt(rank));
  };
  const sums = ratings.aggregateMessages<number>({
    sendMsg: (t) => {
      t.sendToSrc(t.attr);
      t.sendToDst(t.attr);
    },
    mergeMsg: 'sum',
    tripletFields: 'edgeOnly',
  });
  const counted = sums.innerJoin(ratings.degrees, (_id, sum, count) => ({ sum, count }));
  return ratings.outerJoinVertices(counted, (id, _value, totals) => ({
    factors: startOf(id),
    implicit: new Array<number>(rank).fill(0),
    bias: totals ? totals.sum / totals.count - meanRating : 0,
    norm: totals ? 1 / Math.sqrt(totals.count) : 0,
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

function descend(model: Model, predict: Predict, { gamma1, gamma2, gamma6, gamma7 }: Training): Model {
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
    const share = Math.min(1, ratingsPerStep * (vertex.norm * vertex.norm));
    return {
      ...vertex,
      factors: combine(1, vertex.factors, share, update.factors),
      implicit: combine(1, vertex.implicit, share, update.implicit),
      bias: vertex.bias + share * update.bias,
    };
  });
}

export function train(start: Model, training: Training): Model {
  const predict = predictor(training);
  let model = start;
  stage('Train', () => {
    for (let round = 0; round < training.iterations; round++)
      model = descend(withImplicitFeedback(model), predict, training);
    model = withImplicitFeedback(model);
  });
  const errors = stage('Measure the error', () =>
    model.aggregateMessages({
      sendMsg: (t) => {
        const error = t.attr - predict(t.srcAttr, t.dstAttr);
        t.sendToDst(error * error);
      },
      mergeMsg: 'sum',
    }),
  );
  return model.joinVertices(errors, (_id, item, squaredError) => ({ ...item, squaredError }));
}
