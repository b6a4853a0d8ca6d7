// Leiden on adjacency lists, with exactly the moves of the program.
import type { IdColumn } from '../../graph-data.ts';
import { runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp, upTo } from '../../storage/int-arrays.ts';
import {
  bySmallestMember,
  coarsen,
  gatherLevel,
  type Level,
  type LouvainRules,
  modularityOf,
  moveAll,
  spareLists,
  turnsOf,
} from '../louvain/levels.ts';
import { sumOverWorkers } from '../shared/dense.ts';
import { rules as ownRules, type Settings } from './program.ts';

/** By dense id: the smallest dense id of its community; and the modularity. `edges` hold their weights. */
export function leidenLabels(
  edges: Edges,
  present: Int32Array,
  settings: Settings,
): { labels: Int32Array; modularity: number } {
  const { ids } = edges.index;
  const rules = { ...ownRules, ...settings, mayLeave: true };
  const base = gatherLevel(edges, present);
  const { arena } = base;
  const spares = spareLists(base);
  const twiceTotal = base.strength.reduce((sum, strength) => sum + strength, 0);
  let [labels, level] = [upTo(ids.length), base];
  for (let pass = 0, sweep = 0; pass < rules.passes && twiceTotal > 0; pass++) {
    const communities = labels;
    [labels, level] = [upTo(ids.length), base];
    for (let depth = 0, idle = 0; idle < rules.maxIdleLevels; depth++) {
      const size = level.members.length;
      for (let count = 0, hasSettled = false; count < rules.maxSweeps && !hasSettled; count++) {
        runtime.settings.progress?.('Leiden', sweep);
        hasSettled = rules.hasSettled(
          arena.briefly(() => moveAll(level, communities, ids, twiceTotal, rules, sweep++)),
          size,
        );
      }
      if (areAllApart(level.members, communities)) break;
      const parts = arena.briefly(() => refine(level, communities, ids, twiceTotal, rules, sweep++));
      labels = lookUp(parts, labels);
      level = arena.briefly(() => coarsen(level, parts, spares[depth % 2]));
      idle = level.members.length < size ? 0 : idle + 1;
    }
    labels = bySmallestMember(present, labels);
  }
  return { labels, modularity: modularityOf(level, twiceTotal, rules.resolution) };
}

function areAllApart(members: Int32Array, communities: Int32Array): boolean {
  const sizes = new Uint8Array(communities.length);
  return members.every((vertex) => sizes[communities[vertex]]++ === 0);
}

/** By dense id: the vertex that its part has grown from. */
function refine(
  level: Level,
  communities: Int32Array,
  ids: IdColumn,
  twiceTotal: number,
  { seed, turns, resolution }: LouvainRules,
  sweep: number,
): Int32Array {
  const { arena } = level;
  const { rank, size } = runtime.exchange;
  const count = ids.length;
  const [heard, parts, strength, totals] = [
    arena.copy(communities),
    upTo(count, arena),
    arena.hold(level.strength),
    arena.copy(level.strength),
  ];
  const lists = [arena.hold(level.start), level.neighbors, level.weights, strength] as const;
  const room = [arena.numbers(count).fill(-1), arena.ints(count)] as const;
  const isJoined = arena.ints(count);
  for (const turn of turnsOf(level, ids, turns, seed + sweep)) {
    const alone = arena.hold(turn.filter((vertex) => isJoined[vertex] === 0));
    const [own, targets] = [lookUp(heard, alone, arena), arena.ints(alone.length)];
    arena.loops.setAt(heard, alone, alone.length, -1);
    const share = [alone, own, alone.length, rank, size] as const;
    arena.loops.chooseParts(...share, ...lists, heard, parts, totals, resolution, twiceTotal, ...room, targets);
    arena.loops.moveVertices(alone, sumOverWorkers(targets), alone.length, strength, parts, totals);
    arena.loops.setAt(isJoined, targets, targets.length, 1);
    for (let i = 0; i < alone.length; i++) heard[alone[i]] = own[i];
  }
  return parts.slice();
}
