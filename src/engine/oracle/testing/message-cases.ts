import type { EdgeDirection, Graph } from '../../api.ts';
import { edgeDirections } from '../../edge.ts';
import { bag } from './answers.ts';
import { type Cases, type Id, rem, sum } from './fixture.ts';

/** Every message leaves a mark on its target, so one edge run too many or too few changes the answer. */
export function scramble(graph: Graph<number, number, Id>, maxIterations: number, activeDirection: EdgeDirection) {
  return graph.pregel({
    initialMsg: 1,
    maxIterations,
    activeDirection,
    vprog: (id, value, msg) => (3 * value + msg + Math.abs(rem(id, 2))) % 1009,
    sendMsg: (t) => {
      if ((t.srcAttr + t.attr) % 3 === 0) t.sendToDst(t.srcAttr + 1);
      if ((t.dstAttr + t.attr) % 4 === 0) t.sendToSrc(t.dstAttr + 2);
    },
    mergeMsg: sum,
  });
}

const neighborhoodCases = (['out', 'in', 'either'] as const).map(
  (direction): Cases => ({
    [`collectNeighborIds, ${direction}`]: ({ graph }) => graph.collectNeighborIds(direction).mapValues(bag),
    [`collectNeighbors, ${direction}`]: ({ graph }) => graph.collectNeighbors(direction).mapValues(bag),
    [`collectEdges, ${direction}`]: ({ graph }) => graph.collectEdges(direction).mapValues(bag),
  }),
);

const superstepCases = edgeDirections.map(
  (direction): Cases => ({
    [`pregel, ${direction}, supersteps 1 to 4`]: ({ graph }) =>
      [1, 2, 3, 4].map((limit) => scramble(graph, limit, direction).vertices),
  }),
);

export const messageCases: Cases = {
  'aggregateMessages, sum': ({ graph }) =>
    graph.aggregateMessages({
      sendMsg: (t) => (t.srcAttr > t.dstAttr ? t.sendToDst(t.srcAttr / t.attr) : t.sendToSrc(0.1 * t.dstAttr)),
      mergeMsg: 'sum',
    }),
  'aggregateMessages, min': ({ graph }) =>
    graph.aggregateMessages<Id>({ sendMsg: (t) => t.sendToDst(t.srcId), mergeMsg: 'min', tripletFields: 'none' }),
  'aggregateMessages, max': ({ graph }) =>
    graph.aggregateMessages({ sendMsg: (t) => t.sendToSrc(t.dstAttr - t.attr), mergeMsg: 'max', tripletFields: 'dst' }),
  'aggregateMessages, pairs': ({ graph }) =>
    graph.aggregateMessages<[number, number]>({
      sendMsg: (t) => t.sendToDst([1, t.srcAttr]),
      mergeMsg: (a, b) => [a[0] + b[0], a[1] + b[1]],
      tripletFields: 'src',
    }),
  'aggregateMessages, on a subgraph': ({ graph }) =>
    graph
      .subgraph({ vpred: (_, value) => value > 3 })
      .reverse()
      .aggregateMessages({ sendMsg: (t) => t.sendToDst(t.srcAttr), mergeMsg: sum }),
  mapReduceTriplets: ({ graph }) =>
    graph.mapReduceTriplets<number>(
      (t) =>
        t.attr % 3 === 0
          ? []
          : [
              [t.srcId, t.dstAttr],
              [t.dstId, t.attr],
            ],
      sum,
    ),
  ...Object.assign({}, ...neighborhoodCases, ...superstepCases),

  'pregel, superstep 0': ({ graph }) =>
    graph.pregel({ initialMsg: 5, vprog: (_, value, msg) => value * msg, sendMsg() {}, mergeMsg: 'sum' }).vertices,
  'pregel, to the end': ({ graph, sources }) =>
    graph
      .mapVertices((id) => (id === sources[0] ? 0 : Infinity))
      .pregel({
        initialMsg: Infinity,
        vprog: (_, distance, msg) => Math.min(distance, msg),
        sendMsg: (t) => {
          if (t.srcAttr + t.attr / 7 < t.dstAttr) t.sendToDst(t.srcAttr + t.attr / 7);
        },
        mergeMsg: 'min',
      }),
  'pregel, default direction': ({ graph }) =>
    graph.pregel({
      initialMsg: 0,
      maxIterations: 3,
      vprog: (_, value, msg) => value + msg,
      sendMsg: (t) => {
        if ((t.srcAttr + t.dstAttr) % 3 === 0) t.sendToDst(t.attr);
      },
      mergeMsg: 'sum',
    }).vertices,
};
