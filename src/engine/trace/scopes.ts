// Decides which operator calls become steps on the timeline. A script's own calls each make a stage. A built-in
// algorithm shows only the stages that it names, so its book-keeping stays out of sight.
import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { Outcome } from './outcome.ts';
import type { StepObserver } from './step-observer.ts';

type Scope = 'script' | 'algorithm' | 'stage' | 'operator';

let scope: Scope = 'script';

/** A graph or a table, which can say what to show of itself. */
interface Showable {
  outcome(): Outcome;
}

function within<Result>(inner: Scope, body: () => Result): Result {
  const outer = scope;
  scope = inner;
  try {
    return body();
  } finally {
    scope = outer;
  }
}

function isShowable(result: unknown): result is Showable {
  return typeof (result as Partial<Showable> | undefined)?.outcome === 'function';
}

function inStage<Result>(name: string, inner: Scope, body: () => Result): Result {
  const { recorder } = runtime.settings;
  const outerName = runtime.stageName;
  runtime.stageName = name;
  recorder?.openStage(name);
  const result = within(inner, body);
  if (recorder?.isStageEmpty && isShowable(result)) within('operator', () => recorder.show(result.outcome()));
  runtime.stageName = outerName;
  return result;
}

/** An operator that passes no messages worth showing. Called by a script, its result is one step. */
export function operator<Result>(name: string, body: () => Result): Result {
  return scope === 'script' ? inStage(name, 'operator', body) : within('operator', body);
}

/** A built-in algorithm. */
export function algorithm<Result>(body: () => Result): Result {
  return scope === 'script' ? within('algorithm', body) : body();
}

/**
 * Names a part of a program on the timeline. The stage shows the supersteps that `body` runs or, if it runs none,
 * the graph or table that it returns. Stages inside a stage belong to the outer one.
 */
export function stage<Result>(name: string, body: () => Result): Result {
  return scope === 'script' || scope === 'algorithm' ? inStage(String(name), 'stage', body) : body();
}

/** `aggregateMessages`, `pregel` or `iterate`. The observer is there when its steps are to be recorded. */
export function passingMessages<Result>(
  name: string,
  graph: GraphState,
  body: (observer?: StepObserver) => Result,
): Result {
  if (scope === 'script') return stage(name, () => passingMessages(name, graph, body));
  const observer = scope === 'stage' ? runtime.settings.recorder?.observe(graph) : undefined;
  return within('operator', () => body(observer));
}

/** Whether the run is traced. An algorithm must then run its program, and not its faster kernel. */
export function isStepped(): boolean {
  return runtime.settings.recorder !== undefined && scope !== 'operator';
}
