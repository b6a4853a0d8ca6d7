import type { int } from '../../engine/wasm/dialect.ts';

/**
 * Reads the commonest lines of all, two ids of up to nine digits around one separator, from `start` until `room` lines,
 * `end` or another kind of line. Returns how many it read. `ends` gets their ids, and then where it stopped.
 *
 * The loop itself is in `scan-pairs.as`, and has no JavaScript form: there it reads nothing, and leaves every line to the caller.
 */
export function scanPairs(
  _bytes: Uint8Array,
  start: int,
  _end: int,
  _separator: int,
  _otherSeparator: int,
  _room: int,
  ends: Int32Array,
): int {
  ends[0] = start;
  return 0;
}
