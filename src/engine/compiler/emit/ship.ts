// The routines that take vertex values to their replicas. `columns` are those that the functions on edges read.
import { ACTIVE, FLAG_BITS, ROLE_BITS } from '../../messaging/shuffle-block.loops.ts';
import { entryAt, writeEntry } from './entries.ts';
import { both, type Code, either, int, isSet, op, plus, when } from './instructions.ts';
import type { WriteRoutine } from './module.ts';
import { increment } from './routine.ts';

const shifted = (value: Code, bits: number): Code => [value, int(bits), op.i32.shiftLeft];

/**
 * Goes along the routing table for the vertices in `slots`. `carried` is a table from a vertex's mark in `changed` and a
 * replica's role to the flags of the entry for that replica, which are 0 if nothing is sent.
 */
export const packValues =
  (columns: readonly number[]): WriteRoutine =>
  (routine) => {
    const start = routine.ints('start');
    const toReplica = (slot: Code, row: Code, entry: Code): Code =>
      routine.with(routine.bytes('carried').at(either(row, routine.bytes('role').at(entry))), (flags) =>
        writeEntry(
          routine,
          routine.shorts('partition').at(entry),
          either(shifted(routine.ints('local').at(entry), FLAG_BITS), flags),
          columns.map((column) => routine.numbers(`value.${column}`).at(slot)),
          isSet(flags),
        ),
      );
    return routine.forRange(routine.from, routine.to, (i) =>
      routine.with(routine.ints('slots').at(i), (slot) =>
        routine.with(shifted(routine.bytes('changed').at(slot), ROLE_BITS), (row) =>
          routine.with(start.at(plus(slot, int(1))), (end) =>
            routine.forRange(start.at(slot), end, (entry) => toReplica(slot, row, entry)),
          ),
        ),
      ),
    );
  };

/** Fills the replicas and the active set from a block. Every entry has its vertex's numbers, even one that only activates it. */
export const unpackValues =
  (columns: readonly number[]): WriteRoutine =>
  (routine) => {
    const numActive = routine.lasting(routine.ints('activeSize'), 0);
    return routine.forRange(routine.from, routine.to, (i) =>
      entryAt(routine, i, columns.length, (address, numbers) =>
        routine.with([address, int(FLAG_BITS), op.i32.shiftUnsigned], (local) => [
          columns.map((column, at) => routine.numbers(`replica.${column}`).put(local, numbers[at])),
          when(both(address, int(ACTIVE)), [
            routine.bytes('active').put(local, int(1)),
            routine.ints('activeList').put(numActive.get, local),
            increment(numActive),
          ]),
        ]),
      ),
    );
  };
