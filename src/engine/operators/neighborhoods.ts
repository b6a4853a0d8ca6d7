import { checkChoice } from '../checks.ts';
import { Edge, type EdgeContext, type TripletFields } from '../edge.ts';
import { aggregateMessages } from '../messaging/aggregate-messages.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { mapVertexValues, type Vertices } from '../storage/vertices.ts';

/** `'both'` has no meaning for a neighbourhood: an edge cannot both leave and enter a vertex from a neighbour. */
export type NeighborDirection = 'out' | 'in' | 'either';

type Context = EdgeContext<unknown, unknown, unknown>;

/** Appends in place, which is safe because a merge's first argument is its own, and keeps hubs linear. */
export function concatenate<Item>(list: Item[], more: readonly Item[]): Item[] {
  for (const item of more) list.push(item);
  return list;
}

function collect(
  graph: GraphState,
  direction: NeighborDirection,
  tripletFields: TripletFields,
  forSrc: (t: Context) => unknown,
  forDst: (t: Context) => unknown,
): Vertices {
  checkChoice('The direction', direction, ['out', 'in', 'either']);
  const sendMsg = (t: Context): void => {
    if (direction !== 'in') t.sendToSrc([forSrc(t)]);
    if (direction !== 'out') t.sendToDst([forDst(t)]);
  };
  return aggregateMessages(graph, {
    sendMsg,
    mergeMsg: (a, b) => concatenate(a as unknown[], b as unknown[]),
    tripletFields,
  });
}

function withEmptyLists(graph: GraphState, lists: Vertices): Vertices {
  return mapVertexValues(graph.vertices, 'Collecting', (_id, _value, owner, slot) =>
    lists.masks[owner][slot] ? lists.values[owner][slot] : [],
  );
}

export function collectNeighborIds(graph: GraphState, direction: NeighborDirection): Vertices {
  return withEmptyLists(
    graph,
    collect(
      graph,
      direction,
      'none',
      (t) => t.dstId,
      (t) => t.srcId,
    ),
  );
}

export function collectNeighbors(graph: GraphState, direction: NeighborDirection): Vertices {
  const fields = direction === 'out' ? 'dst' : direction === 'in' ? 'src' : 'all';
  return withEmptyLists(
    graph,
    collect(
      graph,
      direction,
      fields,
      (t) => [t.dstId, t.dstAttr],
      (t) => [t.srcId, t.srcAttr],
    ),
  );
}

export function collectEdges(graph: GraphState, direction: NeighborDirection): Vertices {
  const edgeOf = (t: Context): Edge<unknown> => new Edge(t.srcId, t.dstId, t.attr);
  return collect(graph, direction, 'edgeOnly', edgeOf, edgeOf);
}
