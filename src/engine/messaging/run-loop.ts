import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { StepObserver } from '../trace/step-observer.ts';
import type { StepRecord } from '../trace/types.ts';
import type { Loop, LoopOptions } from './loop.ts';
import { NarrowFrontier, type WithLoop } from './narrow-frontier.ts';
import { Supersteps } from './supersteps.ts';

export type LoopEnd = NonNullable<StepRecord['end']>;

/** Runs one superstep, and says why if it was the last. */
export type Step = (loop: Loop, superstep: number) => LoopEnd | undefined;

interface Ended {
  readonly graph: GraphState;
  readonly end: LoopEnd;
}

/**
 * Runs supersteps to the end: compiled if that is possible, and otherwise as JavaScript. Compiled functions have no
 * effects, so a compiled loop that cannot go on is simply run again from its start.
 */
export function runLoop(
  graph: GraphState,
  options: LoopOptions,
  observer: StepObserver | undefined,
  step: Step,
): Ended {
  const place = { ordinal: runtime.loopsStarted++, observer };
  const toEnd = (loop: Loop, withLoop: WithLoop): Ended => {
    const narrow = options.initial && NarrowFrontier.ifPossible(graph, step, withLoop);
    for (let superstep = loop.resume(); ; superstep = loop.superstep + 1) {
      const end = step(loop, superstep) ?? narrow?.runAloneIfDue(loop);
      if (end) return { graph: loop.result(), end };
    }
  };

  const compiled: WithLoop = (on, use) => runtime.settings.compiler?.withLoop(on, options, place, use);
  const outcome = compiled(graph, (loop) => toEnd(loop, compiled));
  if (outcome && 'end' in outcome) return outcome;
  const interpreted = (on: GraphState): Loop =>
    new Supersteps(on, options, observer, { ordinal: place.ordinal, newFrom: outcome?.leftAt });
  return toEnd(interpreted(graph), (on, use) => use(interpreted(on)));
}
