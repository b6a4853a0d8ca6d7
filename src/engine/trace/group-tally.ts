import type { IdColumn } from '../graph-data.ts';
import { positionOf } from '../vertex-ids.ts';
import type { GroupFigures, Grouping } from './types.ts';

/** A grouping of the input, for a graph that may have other vertices. A vertex that the input lacks is in the last group. */
export function regroup(grouping: Grouping, inputIds: IdColumn, ids: IdColumn): Grouping {
  if (ids === inputIds) return grouping;
  const { groupOf, count } = grouping;
  return {
    count,
    groupOf: new Uint8Array(ids.length).map((_, dense) => groupOf[positionOf(inputIds, ids[dense])] ?? count - 1),
  };
}

/** One worker's share of a step's figures by group. Vertices are dense ids. */
export class GroupTally {
  private readonly grouping: Grouping;
  private readonly messages: Uint32Array;
  /** By vertex partition, since a step may name a partition's active vertices twice. */
  private readonly members: Record<'active' | 'changed', Uint32Array[]> = { active: [], changed: [] };

  constructor(grouping: Grouping) {
    this.grouping = grouping;
    this.messages = new Uint32Array(grouping.count ** 2);
  }

  setMembers(figure: 'active' | 'changed', owner: number, dense: Int32Array, slots: Iterable<number>): void {
    const { groupOf, count } = this.grouping;
    const counts = new Uint32Array(count);
    for (const slot of slots) counts[groupOf[dense[slot]]]++;
    this.members[figure][owner] = counts;
  }

  countMessage(from: number, to: number): void {
    const { groupOf, count } = this.grouping;
    this.messages[groupOf[from] * count + groupOf[to]]++;
  }

  figures(): GroupFigures {
    const { count } = this.grouping;
    const { active, changed } = this.members;
    return { active: total(active, count), changed: total(changed, count), messages: this.messages };
  }
}

function total(shares: readonly Uint32Array[], length: number): Uint32Array {
  return new Uint32Array(length).map((_, place) => shares.reduce((sum, share) => sum + share[place], 0));
}

export function joinFigures(shares: readonly GroupFigures[]): GroupFigures {
  const join = (figure: keyof GroupFigures): Uint32Array =>
    total(
      shares.map((share) => share[figure]),
      shares[0][figure].length,
    );
  return { active: join('active'), changed: join('changed'), messages: join('messages') };
}
