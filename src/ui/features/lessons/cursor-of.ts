import type { Place } from '../../state/lessons/lesson-file.ts';
import type { Cursor } from '../../state/run/cursor.ts';
import { clamp, end, start } from '../../state/run/cursor.ts';
import type { Recording } from '../../state/run/recording.ts';

export function cursorOf({ steps, stages }: Recording, place: Place = 'start'): Cursor {
  if (typeof place === 'string') return clamp(steps, place === 'end' ? end : start);
  const stage = stages.find(({ name }) => name === place.stage);
  if (place.stage !== undefined && !stage)
    throw new Error(`The run has no stage "${place.stage}". It has: ${stages.map(({ name }) => name).join(', ')}.`);
  const within = stage ? steps.filter((step) => step.stage === stage.index) : steps;
  const step = within.at(place.step ?? -1);
  if (!step) throw new Error(`There is no step ${place.step}. The last is step ${within.length - 1}.`);
  const phase = place.phase ? step.phases.indexOf(place.phase) : step.phases.length - 1;
  if (phase < 0) throw new Error(`That step has no ${place.phase} phase. It has: ${step.phases.join(', ')}.`);
  return { step: step.index, phase };
}
