// Packs and unpacks shuffle blocks of numbers: the parts of a superstep that run no user code.
//
// The packing loops write all receivers' blocks into one pair of arrays, `addresses` and `numbers`, and `next` has each
// receiver's first free place there. Whether an entry is sent cannot be predicted, so they do not branch on it. They always
// write the entry, and move `next` on only if it is sent. Each receiver therefore needs one place to spare.
import type { int } from '../wasm/dialect.ts';

/** The vertex's value changed, or the entry carries it. */
export const VALUE = 1;
/** The vertex is active, or the entry says so. */
export const ACTIVE = 2;
/** The vertex is one of the shipment's slots. Only `listFlags` sets this. */
export const LISTED = 4;
/** A shipped entry's address is its local number shifted by this much, with VALUE and ACTIVE in the bits below. */
export const FLAG_BITS = 2;
/** A role is SRC, DST or both, and takes this many bits. */
export const ROLE_BITS = 2;

export function listFlags(slots: Int32Array, count: int, flags: Uint8Array, listed: Uint8Array): void {
  for (let i = 0; i < count; i++) listed[slots[i]] = flags[slots[i]] | LISTED;
}

/**
 * Packs a vertex partition's values along its routing table. `carried` is a lookup table from a vertex's flags and a
 * replica's role to the flags of the entry for that replica, which are 0 if nothing is sent.
 */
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
    const flags = carried[(listed[slot[entry]] << ROLE_BITS) | role[entry]];
    const at = next[partition[entry]];
    next[partition[entry]] = at + (flags === 0 ? 0 : 1);
    numbers[at] = values[slot[entry]];
    addresses[at] = (local[entry] << FLAG_BITS) | flags;
  }
}

export function unpackValues(addresses: Int32Array, numbers: Float64Array, count: int, replicas: Float64Array): void {
  for (let i = 0; i < count; i++) if (addresses[i] & VALUE) replicas[addresses[i] >> FLAG_BITS] = numbers[i];
}

/** Adds to an active set of the given size, and returns its new size. */
export function unpackActive(addresses: Int32Array, count: int, counts: Int32Array, used: Int32Array, size: int): int {
  let length = size;
  for (let i = 0; i < count; i++) {
    if (!(addresses[i] & ACTIVE)) continue;
    const local = addresses[i] >> FLAG_BITS;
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

/** Packs an outbox's combined messages for their owners. `owner` and `slot` are by local number. */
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

/** Counts all messages into `totals[0]`, and those for another owner than `except` into `totals[1]`. */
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
