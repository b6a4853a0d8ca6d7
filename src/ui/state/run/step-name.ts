import type { StepRecord } from '../../../engine/trace/types.ts';
import { formatCount } from '../../kit/text.ts';
import type { Recording } from './recording.ts';
import { turnOf } from './terms.ts';

/** "superstep 3", with its stage where the run has several; or the name of an operator. */
export function stepName({ stages }: Pick<Recording, 'stages'>, step: StepRecord): string {
  const { name } = stages[step.stage];
  if (step.kind !== 'superstep') return name;
  const { unit, number } = turnOf(step);
  return `${stages.length > 1 ? `${name}, ` : ''}${unit} ${formatCount(number)}`;
}
