// A block between two partitions is a row of entries, each a 32-bit address followed by its numbers.
import { type Code, int, op, plus, unsigned } from './instructions.ts';
import type { Routine } from './routine.ts';

export const entryBytes = (width: number): number => 4 + 8 * width;

const offsetOf = (column: number): Code => [0, unsigned(entryBytes(column))];

/**
 * `next` has the first free byte of each receiver's block. Whether an entry is sent cannot be predicted, so it is always
 * written, and `next` moves on only if `isSent` is 1. Each block therefore needs room for one more.
 */
export function writeEntry(
  routine: Routine,
  receiver: Code,
  address: Code,
  numbers: readonly Code[],
  isSent: Code,
): Code {
  const next = routine.ints('next');
  return routine.with(receiver, (to) =>
    routine.with(next.at(to), (entry) => [
      [entry, address, op.i32.store, 0, 0],
      numbers.map((number, column) => [entry, number, op.f64.store, offsetOf(column)]),
      next.put(to, plus(entry, [isSent, int(entryBytes(numbers.length)), op.i32.multiply])),
    ]),
  );
}

/** Reads an entry of the array `block`. */
export function entryAt(
  routine: Routine,
  position: Code,
  width: number,
  body: (address: Code, numbers: Code[]) => Code,
): Code {
  const start = plus(routine.bytes('block').address, [position, int(entryBytes(width)), op.i32.multiply]);
  return routine.with(start, (entry) =>
    routine.with([entry, op.i32.load, 0, 0], (address) =>
      body(
        address,
        Array.from({ length: width }, (_, column) => [entry, op.f64.load, offsetOf(column)]),
      ),
    ),
  );
}
