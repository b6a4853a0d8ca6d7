// A run as far as a lesson has got. Every view draws from the recording, so none can give away what comes later.
import { create } from 'zustand';
import type { Phase, StepRecord } from '../../../engine/trace/types.ts';
import type { Cursor } from './cursor.ts';
import type { Recording } from './recording.ts';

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
function runSoFar(recording: Recording, cursor?: Cursor): Recording {
  const last = cursor?.step ?? -1;
  return {
    ...recording,
    steps: cursor ? [...recording.steps.slice(0, last), stepSoFar(recording.steps[last], cursor.phase)] : [],
    recoveries: recording.recoveries.filter(({ step }) => step <= last),
    logs: recording.logs.filter(({ step = Infinity }) => step <= last),
    complete: false,
  };
}

/**
 * How much of a run may be seen. `recording` is shown up to `until`, or whole if that is absent. Of any other
 * recording only the graph is shown, because it could give an answer away.
 */
export interface CutOff {
  readonly recording?: Recording;
  readonly until?: Cursor;
}

export const useCutOff = create<{ readonly cutOff?: CutOff }>(() => ({}));

export function setCutOff(cutOff: CutOff | undefined): void {
  useCutOff.setState({ cutOff });
}

export function visiblePart(recording: Recording, cutOff: CutOff): Recording {
  if (recording !== cutOff.recording) return runSoFar(recording);
  return cutOff.until ? runSoFar(recording, cutOff.until) : recording;
}
