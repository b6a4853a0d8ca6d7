// Makes ever smaller graphs by merging vertices. Vertices merge only within a community, because a coarse vertex that
// mixed two communities would start half of its members in the wrong place.
import type { Random } from '../../runtime/random.ts';
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import { upTo } from '../../storage/int-arrays.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { renumbered } from '../shared/components.ts';
import { noiseSeed } from './noise.ts';

/** A component, or a coarse form of it in which a vertex stands for several. */
export interface Level extends Adjacency {
  readonly count: number;
  /** Goes with `neighbors`. */
  readonly weights: Float32Array;
  /** By vertex: how many vertices of the component it stands for. */
  readonly mass: Float32Array;
}

export interface Hierarchy {
  /** The first is the component itself, and the last is the coarsest. */
  readonly levels: readonly Level[];
  /** For each level but the last, by vertex: the vertex of the next level that it was merged into. */
  readonly parents: readonly Int32Array[];
  /** By vertex of the component: its number on the first level. */
  readonly position: Int32Array;
}

const maxCoarsestVertices = 60;
const maxSweeps = 16;

export function coarsen(component: Adjacency, random: Random): Hierarchy {
  const { arena } = component;
  const total = component.start.length - 1;
  // Numbering the vertices by community puts those that will lie close together next to each other in memory.
  const found = communitiesOf(asLevel(component), total, random);
  const order = orderByKey(found, runStarts(found, total, arena), arena);
  const position = arena.ints(total);
  arena.loops.invert(order, total, position);
  let level = asLevel(renumbered(component, order, position));
  arena.loops.weighByDegree(level.start, level.neighbors, total, level.weights);
  let labels: Int32Array = order.map((vertex) => found[vertex]);

  const levels = [level];
  const parents: Int32Array[] = [];
  while (level.count > maxCoarsestVertices) {
    let groups = groupsOf(level, labels);
    // Once most communities are single vertices, they form larger ones, as on Louvain's next level.
    if (groups.count > 0.6 * level.count) {
      labels = communitiesOf(level, total, random);
      groups = groupsOf(level, labels);
    }
    if (groups.count > 0.8 * level.count) groups = groupsOf(level, labels.fill(0));
    const coarseLabels = new Int32Array(groups.count);
    for (let vertex = 0; vertex < level.count; vertex++) coarseLabels[groups.parent[vertex]] = labels[vertex];
    labels = coarseLabels;
    level = contract(level, groups.parent, groups.count);
    levels.push(level);
    parents.push(groups.parent);
  }
  return { levels, parents, position };
}

/** With all weights and masses 1. */
function asLevel(lists: Adjacency): Level {
  const { start, neighbors, arena } = lists;
  const count = start.length - 1;
  return { ...lists, count, weights: arena.floats(neighbors.length).fill(1), mass: arena.floats(count).fill(1) };
}

function communitiesOf(
  { start, neighbors, weights, mass, count, arena }: Level,
  total: number,
  random: Random,
): Int32Array {
  const labels = upTo(count, arena);
  arena.briefly(() => {
    const communityMass = arena.numbers(count);
    communityMass.set(mass);
    const scratch = [arena.bytes(count).fill(1), arena.numbers(count), arena.ints(count + 1)] as const;
    const graph = [start, neighbors, weights, mass, count, total] as const;
    for (let sweep = 0, moved = count; sweep < maxSweeps && moved > count / 100; sweep++)
      moved = arena.loops.joinCommunities(...graph, noiseSeed(random), labels, communityMass, ...scratch);
  });
  return labels;
}

function groupsOf(level: Level, labels: Int32Array): { parent: Int32Array; count: number } {
  const { start, neighbors, weights, mass, count, arena } = level;
  const parent = arena.ints(count).fill(-1);
  return arena.briefly(() => {
    const [sizes, overflow] = [arena.ints(count), arena.ints(count).fill(-1)];
    const graph = [start, neighbors, weights, mass] as const;
    return { parent, count: arena.loops.groupVertices(...graph, labels, count, parent, sizes, overflow) };
  });
}

function contract(level: Level, parent: Int32Array, count: number): Level {
  const { arena } = level;
  const [start, mass] = [arena.ints(count + 1), arena.floats(count)];
  // The number of coarse edges is known only afterwards, so they are copied out of room for all the fine ones.
  const { neighbors, weights } = arena.briefly(() => {
    const starts = runStarts(parent, count, arena);
    const groups = [parent, orderByKey(parent, starts, arena), starts, count] as const;
    const lists = [arena.ints(level.neighbors.length), arena.floats(level.neighbors.length)] as const;
    const fine = [level.start, level.neighbors, level.weights, level.mass] as const;
    arena.loops.contractGroups(...fine, ...groups, arena.numbers(count), start, ...lists, mass);
    return { neighbors: lists[0].slice(0, start[count]), weights: lists[1].slice(0, start[count]) };
  });
  return { start, neighbors: arena.hold(neighbors), weights: arena.hold(weights), mass, count, arena };
}
