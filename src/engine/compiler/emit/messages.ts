// The routines that combine messages and move them. A box is an outbox or an inbox. It has the arrays `message.0` and so
// on, `hasMessage` with a mark for each position, and the list `used`, whose length is in `sizes`.
import type { Exit } from '../translate/path.ts';
import type { Messaging } from '../translate/programs.ts';
import { entryAt, writeEntry } from './entries.ts';
import { type Code, either, float, int, op, when } from './instructions.ts';
import type { WriteRoutine } from './module.ts';
import { type ArrayCode, increment, type Routine } from './routine.ts';
import { TermWriter } from './term-writer.ts';

const columnsOf = (routine: Routine, { merge }: Messaging): ArrayCode[] =>
  merge.columns.map((_, column) => routine.numbers(`message.${column}`));

/** Gives the code that folds a message into one position of a box. Both must be cheap to evaluate again. */
export type Combine = (position: Code, message: readonly Code[]) => Code;

/** Keeps the box's list, at the price of a branch that is hard to predict. */
export function combineAndList(routine: Routine, messaging: Messaging, exits: readonly Exit[]): Combine {
  const { merge } = messaging;
  const [columns, marks] = [columnsOf(routine, messaging), routine.bytes('hasMessage')];
  const size = routine.lasting(routine.ints('sizes'), 0);
  return (position, message) => {
    const terms = new TermWriter(routine, ({ of, column }) =>
      of === 'a' ? columns[column].at(position) : message[column],
    );
    const merging = [
      terms.checkExits(merge.exits, exits),
      terms.compute(merge.columns),
      columns.map((column, at) => column.put(position, terms.get(merge.columns[at]))),
    ];
    return when(marks.at(position), merging, [
      marks.put(position, int(1)),
      routine.ints('used').put(size.get, position),
      increment(size),
      columns.map((column, at) => column.put(position, message[at])),
    ]);
  };
}

/** For a merge that is a sum. Every empty position holds -0, so a message is simply added. It sets no mark. */
export function addUp(routine: Routine, messaging: Messaging): Combine {
  return (position, message) =>
    columnsOf(routine, messaging).map((column, at) =>
      column.put(position, [column.at(position), message[at], op.f64.add]),
    );
}

function emptyAt(routine: Routine, messaging: Messaging, position: Code): Code {
  const columns = messaging.merge.isSum ? columnsOf(routine, messaging) : [];
  return [routine.bytes('hasMessage').put(position, int(0)), columns.map((column) => column.put(position, float(-0)))];
}

/** Goes through the positions themselves, or through those in the box's list. */
function eachPosition(routine: Routine, isListed: boolean, body: (position: Code) => Code): Code {
  return routine.forRange(routine.from, routine.to, (i) =>
    isListed ? routine.with(routine.ints('used').at(i), body) : body(i),
  );
}

export const emptyBox =
  (messaging: Messaging, isListed: boolean): WriteRoutine =>
  (routine) =>
    eachPosition(routine, isListed, (position) => emptyAt(routine, messaging, position));

/** Moves an outbox's messages into blocks for their owners, and leaves it empty. */
export const packMessages =
  (messaging: Messaging, isListed: boolean): WriteRoutine =>
  (routine) =>
    eachPosition(routine, isListed, (local) => {
      const message = columnsOf(routine, messaging).map((column) => column.at(local));
      const isMarked = routine.bytes('hasMessage').at(local);
      const hasGrown = [message[0], op.i64.bitsOfF64, float(-0), op.i64.bitsOfF64, op.i64.unequal];
      const isSent = messaging.merge.isSum ? either(isMarked, hasGrown) : isMarked;
      return [
        writeEntry(routine, routine.ints('owner').at(local), routine.ints('slot').at(local), message, isSent),
        emptyAt(routine, messaging, local),
      ];
    });

/** Folds a block into an inbox. Without `lists`, the merge must be a sum, and the inbox gets only its marks. */
export const mergeBlock =
  (messaging: Messaging, exits: readonly Exit[], lists: boolean): WriteRoutine =>
  (routine) => {
    const combine = lists ? combineAndList(routine, messaging, exits) : addUp(routine, messaging);
    return routine.forRange(routine.from, routine.to, (i) =>
      entryAt(routine, i, messaging.merge.columns.length, (slot, message) => [
        combine(slot, message),
        lists ? [] : routine.bytes('hasMessage').put(slot, int(1)),
      ]),
    );
  };
