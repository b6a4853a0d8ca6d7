import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import { formatCount, shortValue } from '../../kit/text.ts';
import { nameOf } from '../../state/document/vertex-names.ts';
import type { Question } from '../../state/lessons/lesson-file.ts';
import { type Answer, type KeptRuns, keptRun, type Observed, read } from './readings.ts';

/** What was typed, or the values of the choices that were ticked. */
export type Prediction = readonly string[];

export interface Verdict {
  readonly isRight: boolean;
  readonly predicted: string;
  readonly answer: string;
}

export const comparisons = ['Lower', 'The same', 'Higher'];

export function describeAnswer(answer: Answer, graph: GraphData): string {
  if (typeof answer === 'object') return answer.map((id) => nameOf(graph, id)).join(', ') || 'none';
  return Number.isInteger(answer) ? formatCount(Number(answer)) : shortValue(answer, 4);
}

/** Takes 1,200 and 0,15 as they are meant. */
function numberIn(text: string): number {
  if (/^(∞|inf(inity)?)$/i.test(text)) return Infinity;
  return Number(/^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text.replace(',', '.'));
}

export function judge(question: Question, prediction: Prediction, observed: Observed, kept: KeptRuns): Verdict {
  const { graph } = observed.recording.scene;
  const { within = 1e-9, against } = question;
  const answer = read(question.answer, observed, kept);
  const told = describeAnswer(answer, graph);
  if (against !== undefined) {
    const before = read(question.answer, keptRun(kept, against), kept);
    if (typeof answer !== 'number' || typeof before !== 'number') throw new Error('Only numbers can be compared.');
    const order = comparisons[answer === before || Math.abs(answer - before) <= within ? 1 : answer < before ? 0 : 2];
    return {
      isRight: prediction[0] === order,
      predicted: prediction[0].toLowerCase(),
      answer: `${order.toLowerCase()}, ${told} against ${describeAnswer(before, graph)}`,
    };
  }
  if (typeof answer === 'object') {
    const ticked = Array.from<VertexId>(graph.ids).filter((id) => prediction.includes(String(id)));
    const isRight = ticked.length === answer.length && ticked.every((id) => answer.includes(id));
    return { isRight, predicted: describeAnswer(ticked, graph), answer: told };
  }
  const predicted = prediction[0].trim();
  const isRight =
    typeof answer === 'number'
      ? numberIn(predicted) === answer || Math.abs(numberIn(predicted) - answer) <= within
      : predicted.toLowerCase() === answer.toLowerCase();
  return { isRight, predicted, answer: told };
}
