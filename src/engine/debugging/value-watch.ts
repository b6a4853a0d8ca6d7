import type { VertexId } from '../graph-data.ts';
import type { Applied } from '../messaging/apply-loop.ts';
import { VALUE } from '../messaging/shuffle-block.loops.ts';
import type { Column } from '../values/column.ts';
import { equalValues } from '../values/equal.ts';
import { formatBriefly } from '../values/format.ts';
import { isObject, kindOf } from '../values/kinds.ts';
import { fingerprint } from './fingerprint.ts';
import { nearlyEqual } from './merge-laws.ts';
import type { Finding } from './types.ts';

/** A vertex may swing for a while and then settle, so it may return to an old value this often before that is reported. */
const returnsWhileRunning = 20;
const returnsAtTheEnd = 2;
/** Hashing an object costs far more than hashing a number, so only the first slots of a partition are followed. */
const objectsFollowed = 2000;

/** Watches the values of one vertex partition, over one loop, for NaN, changes in place and oscillation. */
export class ValueWatch {
  private readonly idOf: (slot: number) => VertexId;
  /** By slot: an earlier value's fingerprint, moved on at doubling intervals as in Brent's search for a cycle. */
  private readonly anchors: Int32Array;
  private readonly changes: Int32Array;
  private readonly returns: Uint8Array;
  /** A vertex that changed in the last `apply` and has come back to an old value, if there is one. */
  private swinging?: { readonly finding: Finding; readonly returns: number };

  constructor(size: number, idOf: (slot: number) => VertexId) {
    this.idOf = idOf;
    this.anchors = new Int32Array(size);
    this.changes = new Int32Array(size);
    this.returns = new Uint8Array(size);
  }

  /** `before[i]` is the value that `slots[i]` had. */
  inspect(slots: Int32Array, flags: Uint8Array, before: Column, { values, mutated }: Applied): Finding[] {
    const findings: Finding[] = [];
    let sawNaN = false;
    this.swinging = undefined;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (!(flags[slot] & VALUE)) continue;
      if (!sawNaN && holdsNaN(values[slot])) {
        sawNaN = true;
        const vertex = this.idOf(slot);
        const message = `Vertex ${vertex} became ${formatBriefly(values[slot])}. NaN comes from 0 / 0, Infinity - Infinity or arithmetic on undefined, and it spreads.`;
        findings.push({ kind: 'nan', vertex, message });
      }
      if (slot < objectsFollowed || !isObject(values[slot])) this.follow(slot, before[i], values[slot]);
    }
    if (mutated >= 0) {
      const vertex = this.idOf(mutated);
      const message = `vprog changed the value of vertex ${vertex} in place. That works here, but GraphX would take the value as unchanged and leave its replicas stale. Return a new object.`;
      findings.push({ kind: 'mutation', vertex, message });
    }
    return findings;
  }

  oscillation(hasEnded: boolean): Finding[] {
    const { swinging } = this;
    return swinging && swinging.returns >= (hasEnded ? returnsAtTheEnd : returnsWhileRunning) ? [swinging.finding] : [];
  }

  private follow(slot: number, before: unknown, after: unknown): void {
    const { anchors, changes, returns } = this;
    if (changes[slot]++ === 0) anchors[slot] = fingerprint(before);
    const hash = fingerprint(after);
    if (hash === anchors[slot]) {
      returns[slot] = Math.min(255, returns[slot] + 1);
    } else if (
      changes[slot] >= 4 &&
      (changes[slot] & (changes[slot] - 1)) === 0 &&
      returns[slot] * 16 < changes[slot]
    ) {
      anchors[slot] = hash;
      returns[slot] = 0;
    }
    if (returns[slot] <= (this.swinging?.returns ?? 1) || equalValues(before, after, nearlyEqual)) return;
    const vertex = this.idOf(slot);
    const message = `Vertex ${vertex} keeps coming back to values that it had before (now ${formatBriefly(before)} to ${formatBriefly(after)}). The values oscillate, so the answer depends on when the run stops.`;
    this.swinging = { finding: { kind: 'oscillation', vertex, message }, returns: returns[slot] };
  }
}

function holdsNaN(value: unknown, depth = 0): boolean {
  if (!isObject(value) || depth > 4) return Number.isNaN(value);
  const kind = kindOf(value);
  const items = kind === 'map' || kind === 'set' ? [...(value as Set<unknown>).values()] : Object.values(value);
  return items.some((item) => holdsNaN(item, depth + 1));
}
