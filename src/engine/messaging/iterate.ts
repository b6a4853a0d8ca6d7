import { checkInteger, checkOptions } from '../checks.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { eachVertex } from '../storage/vertices.ts';
import { passingMessages } from '../trace/scopes.ts';
import { ownCopy } from '../values/copy.ts';
import { type MessageOptions, messageOptionNames } from './messenger.ts';
import { Supersteps } from './supersteps.ts';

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
  const { numPartitions } = graph.vertices.index;

  return passingMessages('iterate', graph, (observer) => {
    const loop = new Supersteps(graph, options, observer);
    for (let round = loop.resume(); ; round++) {
      loop.begin(round);
      if (round > 0) {
        const total = options.total && sumOverVertices(loop, options.total);
        const unsettled = loop.apply({ slots: loop.present, total, settled: options.until });
        const isSettled =
          options.until && runtime.sum('count unsettled', numPartitions, (owner) => unsettled[owner]) === 0;
        if (isSettled || round === iterations) {
          const end = isSettled ? 'settled' : options.until ? 'limit' : 'count';
          if (end === 'limit') loop.reportLimit(`The values had not settled after ${iterations} iterations.`);
          loop.finish({ scan: 'all', end });
          return loop.result();
        }
      }
      loop.communicate('all');
      loop.finish({ scan: 'all' });
    }
  });
}

function sumOverVertices(loop: Supersteps, term: NonNullable<Options['total']>): number {
  const { vertices } = loop.result();
  return runtime.sum('sum the total', vertices.index.numPartitions, (owner) => {
    const { counts, values } = loop.messenger.inboxes[owner];
    let sum = 0;
    eachVertex(vertices, owner, 'total', (id, value, _, slot) => {
      sum += term(id, ownCopy(value), counts[slot] === 0 ? undefined : ownCopy(values[slot]));
    });
    return sum;
  });
}
