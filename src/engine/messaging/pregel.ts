import { checkChoice, checkLimit, checkOptions } from '../checks.ts';
import { type EdgeDirection, edgeDirections } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { passingMessages } from '../trace/scopes.ts';
import { type MessageOptions, messageOptionNames } from './messenger.ts';
import { runLoop } from './run-loop.ts';

export interface PregelOptions<VD, ED, Msg, Id extends VertexId = VertexId> extends MessageOptions<VD, ED, Msg, Id> {
  /** What every vertex receives in superstep 0. */
  readonly initialMsg: Msg;
  /** The number of the last superstep. Without it, the run ends when no message is sent. */
  readonly maxIterations?: number;
  /** After superstep 0, `sendMsg` runs on edges whose source (`'out'`), destination (`'in'`), `'either'` or `'both'` got a message. */
  readonly activeDirection?: EdgeDirection;
  /** Runs on each vertex that has a message, and returns its new value. */
  vprog(id: Id, value: VD, msg: Msg): VD;
  /** Called in place of the warning when `maxIterations` is reached with messages undelivered. */
  readonly onLimit?: () => void;
}

export const pregelOptionNames = [
  'initialMsg',
  'maxIterations',
  'activeDirection',
  'vprog',
  ...messageOptionNames,
  'onLimit',
];

export function pregel(graph: GraphState, options: PregelOptions<unknown, unknown, unknown>): GraphState {
  checkOptions('pregel', options, pregelOptionNames);
  const maxIterations = checkLimit('maxIterations', options.maxIterations);
  const direction = checkChoice('activeDirection', options.activeDirection ?? 'either', edgeDirections);

  return passingMessages('pregel', graph, (observer) => {
    const { vprog, sendMsg, mergeMsg, tripletFields, initialMsg } = options;
    const program = { vprog, sendMsg, mergeMsg, tripletFields, initial: { value: initialMsg } };
    const ended = runLoop(graph, program, observer, (loop, superstep) => {
      const scan = superstep === 0 ? 'all' : direction;
      loop.begin(superstep);
      if (superstep === 0) loop.applyInitial();
      else loop.applyReceived();
      const receivers = loop.communicate(scan);
      const end = receivers === 0 ? 'quiet' : superstep === maxIterations ? 'limit' : undefined;
      if (end === 'limit' && !options.onLimit) loop.reportLimit(describeLimit(maxIterations, receivers));
      loop.finish({ scan, end });
      return end;
    });
    if (ended.end === 'limit') options.onLimit?.();
    return ended.graph;
  });
}

export function describeLimit(maxIterations: number, receivers: number): string {
  const waiting = receivers === 1 ? '1 vertex still had a message' : `${receivers} vertices still had messages`;
  return `Pregel stopped at maxIterations = ${maxIterations} while ${waiting}, so it has not converged.`;
}
