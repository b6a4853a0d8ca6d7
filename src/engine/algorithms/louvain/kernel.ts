// Louvain on adjacency lists, with exactly the moves of the program.
import { runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp, upTo } from '../../storage/int-arrays.ts';
import {
  bySmallestMember,
  coarsen,
  gatherLevel,
  type LouvainRules,
  modularityOf,
  moveAll,
  spareLists,
} from './levels.ts';

/** By dense id: the smallest dense id of its community; and the modularity. `edges` hold their weights. */
export function louvainLabels(
  edges: Edges,
  present: Int32Array,
  rules: LouvainRules,
): { labels: Int32Array; modularity: number } {
  const { ids } = edges.index;
  const base = gatherLevel(edges, present);
  const own = (): Int32Array => upTo(ids.length);
  const twiceTotal = base.strength.reduce((sum, strength) => sum + strength, 0);
  let labels = own();
  let top = base;
  let sweep = 0;
  const { arena } = base;
  const spares = spareLists(base);
  for (let pass = 0; pass < rules.passes && twiceTotal > 0; pass++) {
    let level = base;
    for (let communities: Int32Array = labels.slice(), depth = 0; ; communities = own(), depth++) {
      for (let count = 0, hasSettled = false; count < rules.maxSweeps && !hasSettled; count++) {
        runtime.settings.progress?.('Louvain', sweep);
        const moved = arena.briefly(() => moveAll(level, communities, ids, twiceTotal, rules, sweep++));
        hasSettled = rules.hasSettled(moved, level.members.length);
      }
      const merged = bySmallestMember(level.members, communities);
      labels = depth === 0 ? merged : lookUp(merged, labels);
      top = arena.briefly(() => coarsen(level, merged, spares[depth % 2]));
      if (top.members.length === level.members.length) break;
      level = top;
    }
  }
  return { labels, modularity: modularityOf(top, twiceTotal, rules.resolution) };
}
