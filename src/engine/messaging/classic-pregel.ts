import { checkFunction, checkLimit, checkOptions } from '../checks.ts';
import type { Edge } from '../edge.ts';
import { renamingFunctions, SuperstepError } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { collectEdges, concatenate } from '../operators/neighborhoods.ts';
import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { countVertices, presentSlots } from '../storage/vertices.ts';
import { passingMessages } from '../trace/scopes.ts';
import { positionOf } from '../vertex-ids.ts';
import { type AggregatorSpecs, Aggregators } from './aggregators.ts';
import { DirectMessages, unknownTarget } from './direct-messages.ts';
import { type MergeMsg, mergeOf } from './reducers.ts';
import { Supersteps } from './supersteps.ts';

/** What `compute` is given: one vertex, in one superstep. */
export interface ClassicVertex<VD, ED, Msg, Id extends VertexId = VertexId> {
  readonly id: Id;
  /** Assign to it to change the value. */
  value: VD;
  readonly superstep: number;
  readonly numVertices: number;
  readonly outEdges: readonly Edge<ED, Id>[];
  /** To any vertex. It arrives in the next superstep, and wakes a halted vertex. */
  sendMessage(to: Id, msg: Msg): void;
  sendToNeighbors(msg: Msg): void;
  /** The vertex runs no more until a message arrives. The run ends when all have halted and no message is left. */
  voteToHalt(): void;
  /** Adds to an aggregator. `aggregated` gives what all vertices added in the superstep before, if any did. */
  aggregate(name: string, value: number): void;
  aggregated(name: string): number | undefined;
}

export interface ClassicPregelOptions<VD, ED, Msg, Id extends VertexId = VertexId> {
  compute(vertex: ClassicVertex<VD, ED, Msg, Id>, messages: readonly Msg[]): void;
  /** With it, `messages` holds at most one. */
  readonly combiner?: MergeMsg<Msg>;
  readonly aggregators?: AggregatorSpecs;
  /** The number of the last superstep. */
  readonly maxIterations?: number;
}

type Vertex = ClassicVertex<unknown, unknown, unknown>;

/** Pregel as its paper has it (Malewicz et al., 2010): a vertex holds its out-edges and does everything in `compute`. */
export function classicPregel(graph: GraphState, options: ClassicPregelOptions<unknown, unknown, unknown>): GraphState {
  checkOptions('classicPregel', options, ['compute', 'combiner', 'aggregators', 'maxIterations']);
  checkFunction('compute', options.compute);
  const maxIterations = checkLimit('maxIterations', options.maxIterations);
  const combiner = options.combiner === undefined ? undefined : mergeOf(options.combiner, 'combiner');
  const { index, masks } = graph.vertices;

  return passingMessages('classicPregel', graph, (observer) => {
    const outEdges = collectEdges(graph, 'out');
    const numVertices = countVertices(graph.vertices);
    const awake = masks.map((mask) => mask.slice());
    const directMessages = new DirectMessages(graph.vertices, combiner, observer);
    const aggregators = new Aggregators(options.aggregators ?? {}, index.numPartitions);

    const vprog = (id: VertexId, value: unknown, inbox: unknown): unknown => {
      const dense = positionOf(index.ids, id);
      const [owner, slot] = [index.owner[dense], index.slot[dense]];
      const edges = outEdges.masks[owner][slot] ? (outEdges.values[owner][slot] as Edge<unknown>[]) : [];
      const vertex: Vertex = {
        id,
        value,
        superstep: loop.superstep,
        numVertices,
        outEdges: edges,
        sendMessage: (to, message) => directMessages.send(dense, to, message),
        sendToNeighbors: (message) => {
          for (const edge of edges) directMessages.send(dense, edge.dstId, message);
        },
        voteToHalt: () => {
          awake[owner][slot] = 0;
        },
        aggregate: (name, amount) => aggregators.add(owner, name, amount),
        aggregated: (name) => aggregators.get(name),
      };
      const hasMail = loop.messenger.inboxes[owner].counts[slot] > 0;
      const returned: unknown = options.compute(vertex, !hasMail ? [] : combiner ? [inbox] : (inbox as unknown[]));
      if (returned !== undefined) throw new SuperstepError('it returned a value. Assign to vertex.value instead.');
      return vertex.value;
    };
    // No edge is scanned: the loop's messenger only merges what arrives.
    const mergeMsg = combiner ?? ((a: unknown, b: unknown) => concatenate(a as unknown[], b as unknown[]));
    const loop: Supersteps = new Supersteps(
      graph,
      { vprog, sendMsg: () => {}, mergeMsg, tripletFields: 'none' },
      observer,
    );
    if (combiner) observer?.merges(combiner);

    return renamingFunctions({ vprog: 'compute', mergeMsg: 'combiner' }, () => {
      for (let superstep = 0; ; superstep++) {
        loop.begin(superstep);
        loop.apply({ slots: awake.map(presentSlots) });
        const sent = directMessages.pack();
        observer?.phaseEnded('send');
        loop.messenger.receive(sent, superstep, observer);
        const aggregates = aggregators.combine();
        const left = runtime.sum('count awake vertices', index.numPartitions, (owner) => {
          for (const slot of loop.messenger.inboxes[owner].sorted()) {
            if (!masks[owner][slot]) throw unknownTarget(index.ids[index.members[owner][slot]]);
            awake[owner][slot] = 1;
          }
          return awake[owner].includes(1) ? 1 : 0;
        });
        const end = left === 0 ? 'quiet' : superstep === maxIterations ? 'limit' : undefined;
        if (end === 'limit')
          loop.reportLimit(`Pregel stopped at maxIterations = ${maxIterations} before every vertex had halted.`);
        loop.finish({ scan: 'out', end, style: 'classic', aggregates });
        if (end) return loop.result();
      }
    });
  });
}
