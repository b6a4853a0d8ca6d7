// A run as far as a lesson has got. Every view draws from the recording, so none can give away what comes later.
import type { Phase, StepRecord } from '../../../engine/trace/types.ts';
import type { Place } from '../../features/lessons/lesson-file.ts';
import { type Cursor, clamp, end, start } from './cursor.ts';
import type { Recording } from './recording.ts';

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

const countedIn: Readonly<Record<Phase, readonly string[]>> = {
  apply: [],
  ship: ['shipped', 'shippedCrossing', 'shippedBytes'],
  send: ['scanned', 'evaluated', 'messages', 'messagesCrossing'],
  merge: ['combined', 'combinedCrossing', 'combinedBytes', 'receivers'],
};

function zeroed<Counts extends object>(counts: Counts, names: readonly string[]): Counts {
  const entries = Object.entries(counts).filter(([name]) => names.includes(name));
  const zeros = entries.map(([name, count]) => [name, count instanceof Float64Array ? count.map(() => 0) : 0]);
  return { ...counts, ...Object.fromEntries(zeros) };
}

function stepSoFar(step: StepRecord, phase: number): StepRecord {
  const later = step.phases.slice(phase + 1);
  if (later.length === 0) return step;
  const { end: _end, findings: _findings, isCheckpoint: _isCheckpoint, detail, ...head } = step;
  const unknown = later.flatMap((name) => countedIn[name]);
  return {
    ...head,
    phases: step.phases.slice(0, phase + 1),
    totals: zeroed(step.totals, unknown),
    counters: zeroed(step.counters, unknown),
    hits: step.hits?.filter((hit) => !later.includes(hit.phase)),
    detail: detail && {
      vertices: detail.vertices.map(({ inbox: _inbox, shippedTo, ...vertex }) => ({
        ...vertex,
        shippedTo: later.includes('ship') ? [] : shippedTo,
      })),
      messages: later.includes('send') ? [] : detail.messages,
      partials: [],
    },
  };
}

/** Without a cursor, it is the graph alone. */
export function runSoFar(recording: Recording, cursor?: Cursor): Recording {
  const last = cursor?.step ?? -1;
  return {
    ...recording,
    steps: cursor ? [...recording.steps.slice(0, last), stepSoFar(recording.steps[last], cursor.phase)] : [],
    recoveries: recording.recoveries.filter(({ step }) => step <= last),
    logs: recording.logs.filter(({ step = Infinity }) => step <= last),
    complete: false,
  };
}
