import { checkInteger, checkOptions } from '../checks.ts';
import type { VertexId } from '../graph-data.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { passingMessages } from '../trace/scopes.ts';
import { type MessageOptions, messageOptionNames } from './messenger.ts';
import { runLoop, type Step } from './run-loop.ts';

export interface IterateOptions<VD, ED, Msg, Id extends VertexId = VertexId> extends MessageOptions<VD, ED, Msg, Id> {
  /** How many rounds to run, at most. */
  readonly iterations: number;
  /** Runs on every vertex in every round, with or without a message. */
  vprog(id: Id, value: VD, msg: Msg | undefined, total: number): VD;
  /** A number per vertex. Their sum is given to `vprog` in the same round. */
  total?(id: Id, value: VD, msg: Msg | undefined): number;
  /** Ends the loop early, after a round in which it holds for every vertex. */
  until?(before: VD, after: VD): boolean;
}

type Options = IterateOptions<unknown, unknown, unknown>;

const optionNames = ['iterations', 'vprog', ...messageOptionNames, 'total', 'until'];

/** GraphX's loop of `aggregateMessages` and `outerJoinVertices` as one operator: no vertex ever halts. */
export function iterate(graph: GraphState, options: Options): GraphState {
  checkOptions('iterate', options, optionNames);
  const iterations = checkInteger('iterations', options.iterations, 1);

  const step: Step = (loop, round) => {
    loop.begin(round);
    const isSettled = round > 0 && loop.applyRound();
    const end = isSettled ? 'settled' : round < iterations ? undefined : options.until ? 'limit' : 'count';
    if (end === 'limit') loop.reportLimit(`The values had not settled after ${iterations} iterations.`);
    if (!end) loop.communicate('all');
    loop.finish({ scan: 'all', ...(end && { end }) });
    return end;
  };
  return passingMessages('iterate', graph, (observer) => runLoop(graph, options, observer, step).graph);
}
