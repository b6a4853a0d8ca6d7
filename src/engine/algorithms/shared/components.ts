import { type Adjacency, distinctNeighbors, transposed } from './adjacency.ts';

/**
 * The simple graph, renumbered so that each component is a run of vertices in breadth-first order. A neighbour is given by
 * its position within the component. The numbering does not depend on the order or the direction of the edges.
 */
export interface Components extends Adjacency {
  /** By position: the dense id. */
  readonly order: Int32Array;
  /** The components that have an edge, largest first. */
  readonly connected: readonly Run[];
  /** The positions of the vertices that have no neighbour. */
  readonly isolated: readonly number[];
}

export interface Run {
  readonly first: number;
  readonly count: number;
}

export function componentsOf(out: Adjacency): Components {
  // Transposing a symmetric graph changes nothing but the order within each list, which becomes ascending.
  const simple = transposed(distinctNeighbors(out, transposed(out)));
  const { start, neighbors, arena } = simple;
  const count = start.length - 1;
  const [order, position, starts] = [arena.ints(count), arena.ints(count).fill(-1), arena.ints(count + 1)];
  const numComponents = arena.loops.orderByComponent(start, neighbors, count, order, position, starts);
  const connected: Run[] = [];
  const isolated: number[] = [];
  for (let c = 0; c < numComponents; c++) {
    const size = starts[c + 1] - starts[c];
    if (size === 1) isolated.push(starts[c]);
    else connected.push({ first: starts[c], count: size });
  }
  connected.sort((a, b) => b.count - a.count);
  return { ...renumbered(simple, order, position), order, connected, isolated };
}

/** One component's lists, without a copy. */
export function listsOf({ start, neighbors, arena }: Adjacency, { first, count }: Run): Adjacency {
  return { start: start.subarray(first, first + count + 1), neighbors, arena };
}

/** The lists in the given order. `position` has the new number of each vertex. */
export function renumbered({ start, neighbors, arena }: Adjacency, order: Int32Array, position: Int32Array): Adjacency {
  const result = { start: arena.ints(order.length + 1), neighbors: arena.ints(neighbors.length), arena };
  arena.loops.renumberLists(start, neighbors, order, position, order.length, result.start, result.neighbors);
  return result;
}
