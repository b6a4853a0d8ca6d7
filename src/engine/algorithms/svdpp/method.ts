import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import { SuperstepError } from '../../errors.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';
import { trainKernel } from './kernel.ts';
import { initialise, predictor, type SvdVertex, train } from './program.ts';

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

export interface SvdModel<ED, Id extends VertexId = VertexId> {
  readonly graph: Graph<SvdVertex, ED, Id>;
  readonly meanRating: number;
  predict(user: SvdVertex, item: SvdVertex): number;
}

export const defaults = {
  rank: 10,
  iterations: 20,
  gamma1: 0.007,
  gamma2: 0.007,
  gamma6: 0.005,
  gamma7: 0.015,
  seed: 0,
};

/** Folds the ratings of each partition, and then the partitions in order. */
function foldRatings(
  { partitions, values }: Edges,
  zero: number,
  fold: (a: number, b: number) => number,
  term = (rating: number): number => rating,
): number {
  const parts = runtime.gather('fold the ratings', partitions.length, (p) =>
    values.numbers(p, partitions[p].numEdges).reduce((folded, rating) => fold(folded, term(rating)), zero),
  );
  return parts.reduce((a, b) => fold(a, b), zero);
}

const add = (a: number, b: number): number => a + b;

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
    const { edges } = ratings.state;
    if (ratings.numEdges === 0) throw new SuperstepError('SVD++ needs at least one rating.');
    const meanRating = foldRatings(edges, 0, add) / ratings.numEdges;
    const [lowest, highest] = [foldRatings(edges, Infinity, Math.min), foldRatings(edges, -Infinity, Math.max)];
    const minVal = checkNumber('minVal', options.minVal ?? lowest);
    const maxVal = checkNumber('maxVal', options.maxVal ?? highest, minVal);
    if (lowest === highest)
      runtime.warn(`Every rating is ${meanRating}, so there is nothing to learn. Are the ratings the edges' weights?`);
    const both = ratings.inDegrees.innerJoin(ratings.outDegrees, () => 1).take(1);
    if (both.length > 0)
      runtime.warn(`Vertex ${both[0][0]} both rates and is rated. Give users and items different ids.`);

    const training = { ...settings, meanRating, minVal, maxVal };
    const model = (isStepped() ? train : trainKernel)(initialise(ratings, training), training);
    const totalError = model.vertices.map(([, { squaredError }]) => squaredError).fold(0, add);
    if (!Number.isFinite(totalError)) {
      throw new SuperstepError('SVD++ diverged. Lower the learning rates gamma1 and gamma2.');
    }
    // Predictions are clamped, so a model that has run away still has a finite error. But it does worse than the mean.
    const errorOfMean = foldRatings(edges, 0, add, (rating) => (rating - meanRating) ** 2);
    if (totalError > 1.1 * errorOfMean && errorOfMean > 0)
      runtime.warn('SVD++ fits the ratings worse than their mean does. Lower the learning rates gamma1 and gamma2.');
    return { graph: graph.withVertices<SvdVertex>(model.vertices as never), meanRating, predict: predictor(training) };
  });
}
