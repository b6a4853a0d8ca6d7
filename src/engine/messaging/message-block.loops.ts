// The phases of a superstep that run no user code, for numbers. `next` has each receiver's first free place in
// `addresses` and `numbers`, and each has one place to spare: an entry is written first, and then kept or not.
import type { int } from '../wasm/dialect.ts';

/** Flags of a vertex in a shipment, and of a parcel's entry, whose address is `local << 2 | flags`. */
export const VALUE = 1;
export const ACTIVE = 2;
/** Set by `listFlags` on the slots of a shipment. */
export const LISTED = 4;

export function listFlags(slots: Int32Array, count: int, flags: Uint8Array, listed: Uint8Array): void {
  for (let i = 0; i < count; i++) listed[slots[i]] = flags[slots[i]] | LISTED;
}

/** Goes through a routing table. `carried[listed << 2 | role]` has the flags of an entry, or 0 if it is not sent. */
export function packValues(
  slot: Int32Array,
  partition: Uint16Array,
  local: Int32Array,
  role: Uint8Array,
  count: int,
  listed: Uint8Array,
  carried: Uint8Array,
  values: Float64Array,
  next: Int32Array,
  addresses: Int32Array,
  numbers: Float64Array,
): void {
  for (let entry = 0; entry < count; entry++) {
    const flags = carried[(listed[slot[entry]] << 2) | role[entry]];
    const at = next[partition[entry]];
    next[partition[entry]] = at + (flags === 0 ? 0 : 1);
    numbers[at] = values[slot[entry]];
    addresses[at] = (local[entry] << 2) | flags;
  }
}

export function unpackValues(addresses: Int32Array, numbers: Float64Array, count: int, replicas: Float64Array): void {
  for (let i = 0; i < count; i++) if (addresses[i] & VALUE) replicas[addresses[i] >> 2] = numbers[i];
}

/** Adds to an active set of the given size, and returns its new size. */
export function unpackActive(addresses: Int32Array, count: int, counts: Int32Array, used: Int32Array, size: int): int {
  let length = size;
  for (let i = 0; i < count; i++) {
    if (!(addresses[i] & ACTIVE)) continue;
    const local = addresses[i] >> 2;
    counts[local] = 1;
    used[length++] = local;
  }
  return length;
}

export function countValues(addresses: Int32Array, count: int): int {
  let total = 0;
  for (let i = 0; i < count; i++) total += addresses[i] & VALUE;
  return total;
}

/** Goes through an outbox. `owner` and `slot` are by local number. */
export function packMessages(
  counts: Int32Array,
  values: Float64Array,
  owner: Int32Array,
  slot: Int32Array,
  count: int,
  next: Int32Array,
  addresses: Int32Array,
  numbers: Float64Array,
): void {
  for (let local = 0; local < count; local++) {
    const at = next[owner[local]];
    next[owner[local]] = at + (counts[local] === 0 ? 0 : 1);
    numbers[at] = values[local];
    addresses[at] = slot[local];
  }
}

/** Adds up `counts` in `totals[0]`, and in `totals[1]` leaving out those of one owner. */
export function countMessages(
  counts: Int32Array,
  owner: Int32Array,
  count: int,
  except: int,
  totals: Float64Array,
): void {
  let all: number = 0;
  let others: number = 0;
  for (let local = 0; local < count; local++) {
    all += counts[local];
    others += counts[local] * (owner[local] === except ? 0 : 1);
  }
  totals[0] = all;
  totals[1] = others;
}
