// What the kernels of Louvain and Leiden do to one level. The vertices of each turn are divided among the workers, which
// then exchange the communities that they chose.
import type { IdColumn } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { runtime } from '../../runtime/runtime.ts';
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp, lookUpNumbers, upTo } from '../../storage/int-arrays.ts';
import { arenaFor } from '../../wasm/engine-arena.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { sumOverWorkers } from '../shared/dense.ts';

export interface LouvainRules {
  readonly resolution: number;
  readonly seed: number;
  readonly turns: number;
  readonly maxSweeps: number;
  readonly passes: number;
  /** Whether a vertex also weighs the community of its own id, which is a way to leave all others. */
  readonly mayLeave?: boolean;
  hasSettled(moves: number, numVertices: number): boolean;
}

/** One level. A vertex keeps the dense id of the community that it stands for. Self loops count only in `strength`. */
export interface Level extends Adjacency {
  readonly members: Int32Array;
  readonly weights: Float64Array;
  readonly strength: Float64Array;
}

export function gatherLevel({ index, partitions, values }: Edges, members: Int32Array): Level {
  const columns = runtime.gather('gather weighted edges', partitions.length, (number) => {
    const { dense, dst } = partitions[number];
    const weights = values.numbers(number, dst.length);
    return { src: lookUp(dense, partitions[number].sources()), dst: lookUp(dense, dst), weights };
  });
  const count = index.ids.length;
  const numEdges = columns.reduce((sum, { src }) => sum + src.length, 0);
  const arena = arenaFor(numEdges + count);
  const { loops } = arena;
  // `next[v]` is where the list of `v` is written. It ends up at the end of that list, and so is `start[v + 1]` too.
  const [start, strength] = [arena.ints(count + 1), arena.numbers(count)];
  const next = start.subarray(1);
  for (const { src, dst, weights } of columns) loops.weighEnds(src, dst, weights, src.length, strength, next);
  const size = loops.sizesToStarts(next, count);
  const level = { start, strength, members, neighbors: arena.ints(size), weights: arena.numbers(size), arena };
  for (const { src, dst, weights } of columns)
    loops.listAtBothEnds(src, dst, weights, src.length, next, level.neighbors, level.weights);
  return level;
}

/** By community: the strength of its members. */
function totalsOf({ members, strength, arena }: Level, labels: Int32Array): Float64Array {
  const totals = arena.numbers(labels.length);
  arena.briefly(() =>
    arena.loops.addAt(lookUp(labels, members, arena), lookUpNumbers(strength, members, arena), members.length, totals),
  );
  return totals;
}

/** The vertices of each turn of a sweep. */
export function turnsOf({ members, arena }: Level, ids: IdColumn, turns: number, seed: number): Int32Array[] {
  const turnOf = new Int32Array(members.length);
  for (let i = 0; i < members.length; i++) turnOf[i] = randomOf(ids[members[i]], seed) * turns;
  const starts = runStarts(turnOf, turns);
  // Within a turn they stay in id order, so the totals round alike on any number of workers.
  const byTurn = lookUp(members, orderByKey(turnOf, starts, arena), arena);
  return Array.from({ length: turns }, (_, turn) => byTurn.subarray(starts[turn], starts[turn + 1]));
}

/** One sweep. Returns how many vertices moved. */
export function moveAll(
  level: Level,
  communities: Int32Array,
  ids: IdColumn,
  twiceTotal: number,
  { seed, turns, resolution, mayLeave }: LouvainRules,
  sweep: number,
): number {
  const { neighbors, weights, arena } = level;
  const { rank, size } = runtime.exchange;
  const [labels, start, strength] = [arena.hold(communities), arena.hold(level.start), arena.hold(level.strength)];
  const totals = totalsOf({ ...level, strength }, labels);
  const [links, linked] = [arena.numbers(labels.length).fill(-1), arena.ints(labels.length + 1)];
  let moved = 0;
  for (const vertices of turnsOf(level, ids, turns, seed + sweep)) {
    const targets = arena.ints(vertices.length);
    const lists = [start, neighbors, weights, strength] as const;
    const gains = [totals, resolution, twiceTotal, mayLeave ? 1 : 0] as const;
    arena.loops.chooseCommunities(
      vertices,
      vertices.length,
      rank,
      size,
      ...lists,
      labels,
      ...gains,
      links,
      linked,
      targets,
    );
    moved += arena.loops.moveVertices(vertices, sumOverWorkers(targets), vertices.length, strength, labels, totals);
  }
  communities.set(labels);
  return moved;
}

export function bySmallestMember(members: Int32Array, communities: Int32Array): Int32Array {
  const smallest = new Int32Array(communities.length).fill(-1);
  const labels = upTo(communities.length);
  for (const vertex of members) {
    if (smallest[communities[vertex]] < 0) smallest[communities[vertex]] = vertex;
    labels[vertex] = smallest[communities[vertex]];
  }
  return labels;
}

export function coarsen(
  level: Level,
  labels: Int32Array,
  { neighbors, weights }: Pick<Level, 'neighbors' | 'weights'>,
): Level {
  const { arena } = level;
  const count = labels.length;
  const strength = totalsOf(level, labels).slice();
  const keys = lookUp(labels, level.members, arena);
  const starts = runStarts(keys, count, arena);
  const byCommunity = lookUp(level.members, orderByKey(keys, starts, arena), arena);
  const [links, linked, start] = [arena.numbers(count).fill(-1), arena.ints(count + 1), arena.ints(count + 1)];
  const lists = [level.start, level.neighbors, level.weights] as const;
  arena.loops.linkCommunities(byCommunity, starts, count, ...lists, labels, links, linked, start, neighbors, weights);
  const members = level.members.filter((vertex) => labels[vertex] === vertex);
  return { start: start.slice(), strength, members, neighbors, weights, arena };
}

/** A level is made from the one before, so two sets of lists serve them all in turn. */
export function spareLists({ arena, neighbors }: Level): Pick<Level, 'neighbors' | 'weights'>[] {
  return [0, 1].map(() => ({ neighbors: arena.ints(neighbors.length), weights: arena.numbers(neighbors.length) }));
}

/** The modularity where each vertex of the level is one community. */
export function modularityOf(top: Level, twiceTotal: number, resolution: number): number {
  let modularity = 0;
  for (const c of twiceTotal > 0 ? top.members : []) {
    let inside = top.strength[c];
    for (let at = top.start[c]; at < top.start[c + 1]; at++) inside -= top.weights[at];
    modularity += inside / twiceTotal - resolution * (top.strength[c] / twiceTotal) ** 2;
  }
  return modularity;
}
