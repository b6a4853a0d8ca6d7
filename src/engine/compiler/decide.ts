// All workers must take the same way through an operator, so they translate its functions together.
import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { Execution } from '../trace/types.ts';
import { opaqueShape } from '../values/shape.ts';
import { ExitReached } from './run/linked-program.ts';
import { type StoredEdgeValues, type StoredValues, storedEdgeValues, storedVertexValues } from './run/stored-values.ts';
import { inputColumns, load } from './translate/columns.ts';
import { Evaluator } from './translate/evaluator.ts';
import type { Given } from './translate/programs.ts';
import { type Obstacle, Refusal } from './translate/refusal.ts';
import { fingerprintOfTerms, forgetTerms } from './translate/terms.ts';
import { known, type Value } from './translate/values.ts';

export function note(execution: Execution): void {
  runtime.settings.recorder?.noteExecution(execution);
}

/** Throws `ExitReached` on every worker, unless they all bring the same text. */
export function agreeOn(own: string | Obstacle): void {
  const { exchange } = runtime;
  const all = exchange.allToAll('compile an operator', new Array<typeof own>(exchange.size).fill(own));
  const obstacle = all.find((outcome) => typeof outcome !== 'string');
  if (obstacle) throw new ExitReached(obstacle);
  if (all.some((text) => text !== own))
    throw new ExitReached({ reason: 'it captures a value that differs between workers' });
}

export function translateTogether<Result>(translate: (evaluator: Evaluator) => Result): Result {
  const evaluator = new Evaluator();
  let result: Result | undefined;
  let obstacle: Obstacle | undefined;
  forgetTerms();
  try {
    result = translate(evaluator);
  } catch (error) {
    // Fixed parts of a function are computed during the translation. If one fails, JavaScript will say where.
    obstacle = { ...evaluator.path.place, reason: error instanceof Refusal ? error.message : 'a part of it fails' };
  }
  agreeOn(obstacle ?? fingerprintOfTerms());
  return result as Result;
}

const unreadEdges = 'it reads the values of edges';
const unreadVertices: StoredValues = { shape: opaqueShape, columnsOf: () => [] };

/** Edge values may yet have to be computed, so they are looked at only if a translation without them shows the need. */
export function translateOnEdges<Result>(
  { vertices, edges }: GraphState,
  readsVertices: boolean,
  translate: (evaluator: Evaluator, given: Given) => Result,
): { readonly translated: Result; readonly values: StoredValues; readonly edgeValues?: StoredEdgeValues } {
  const values = readsVertices ? storedVertexValues(vertices) : unreadVertices;
  const withEdge = (edge: () => Value): Result =>
    translateTogether((evaluator) => translate(evaluator, { ids: vertices.index.ids, values: values.shape, edge }));
  if (edges.values.isConstant) return { translated: withEdge(() => known(edges.values.reader(0)(0))), values };
  try {
    return { translated: withEdge(() => ({ kind: 'opaque', reason: unreadEdges })), values };
  } catch (error) {
    if (!(error instanceof ExitReached) || error.obstacle.reason !== unreadEdges) throw error;
  }
  const edgeValues = storedEdgeValues(edges);
  const { shape, isBySource } = edgeValues;
  const edge = (): Value => load(shape, inputColumns(isBySource ? 'edgeOfSrc' : 'edge', shape), false);
  return { translated: withEdge(edge), values, edgeValues };
}
