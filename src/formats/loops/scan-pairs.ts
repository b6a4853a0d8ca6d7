import type { int } from '../../engine/wasm/dialect.ts';

/**
 * Reads the commonest kind of line: two ids of up to nine digits with one separator between them. It begins at `start`,
 * and stops at `end`, after `room` lines, or at a line of another kind. It returns how many lines it read. `ends` gets
 * their ids, followed by the position where it stopped.
 *
 * The loop itself is in `scan-pairs.as`, and needs SIMD. Without WebAssembly this function stands in for it: it reads
 * nothing, and so leaves every line to the caller.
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
