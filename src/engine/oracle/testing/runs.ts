import { Graph, type VertexId } from '../../api.ts';
import { singleThread } from '../../runtime/exchange.ts';
import { runtime } from '../../runtime/runtime.ts';
import { Recorder } from '../../trace/recorder.ts';
import type { TraceEvent } from '../../trace/types.ts';

// Many cases stop at an iteration limit on purpose.
const settings = { warn() {} };

export function untraced<Result>(body: () => Result): Result {
  runtime.begin(singleThread, settings);
  return body();
}

/** Runs under a recorder, as the app does, so that algorithms take their steps and not their kernels. */
export function traced<Result>(body: () => Result, drawn: VertexId[] = [], events: TraceEvent[] = []): Result {
  const { state } = untraced(() => Graph.fromEdges([]));
  runtime.settings = { ...settings, recorder: new Recorder(state, { drawn }, (event) => events.push(event)) };
  try {
    return body();
  } finally {
    runtime.settings = settings;
  }
}
