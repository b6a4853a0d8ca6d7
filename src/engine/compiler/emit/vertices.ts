// The routines that run a user's function on the vertices that are listed in `slots`.
import type { Exit } from '../translate/path.ts';
import type { Applying, Mapping } from '../translate/programs.ts';
import { type Code, F64, int, isZero, op } from './instructions.ts';
import type { WriteRoutine } from './module.ts';
import { increment, type Routine } from './routine.ts';
import { TermWriter } from './term-writer.ts';

/** Positions in the array `counts`. */
export const applyCounts = { changed: 0, unsettled: 1 } as const;

function eachVertex(
  routine: Routine,
  mapping: Mapping,
  exits: readonly Exit[],
  body: (terms: TermWriter, slot: Code) => Code,
): Code {
  return routine.forRange(routine.from, routine.to, (i) =>
    routine.with(routine.ints('slots').at(i), (slot) => {
      const terms = new TermWriter(routine, ({ of, column }) => {
        if (of === 'hasMessage') return routine.bytes(of).at(slot);
        if (of === 'total') return routine.numbers(of).at(int(0));
        return routine.numbers(of === 'id' ? of : `${of}.${column}`).at(slot);
      });
      return [terms.checkExits(mapping.exits, exits), terms.compute(mapping.columns), body(terms, slot)];
    }),
  );
}

/** Fills the arrays `result.0` and so on. */
export const mapVertices =
  (mapping: Mapping): WriteRoutine =>
  (routine) =>
    eachVertex(routine, mapping, mapping.exits, (terms, slot) =>
      mapping.columns.map((term, column) => routine.numbers(`result.${column}`).put(slot, terms.get(term))),
    );

/** The apply phase. It changes the values in place, so everything is computed before anything is stored. */
export const applyVprog =
  (applying: Applying, exits: readonly Exit[]): WriteRoutine =>
  (routine) => {
    const { columns, isChanged, isSettled } = applying;
    const changed = routine.lasting(routine.ints('counts'), applyCounts.changed);
    const unsettled = routine.lasting(routine.ints('counts'), applyCounts.unsettled);
    return eachVertex(routine, applying, exits, (terms, slot) => [
      terms.compute([isChanged, isSettled]),
      columns.map((term, column) =>
        isKept(applying, column) ? [] : routine.numbers(`value.${column}`).put(slot, terms.get(term)),
      ),
      routine.bytes('changed').put(slot, terms.get(isChanged)),
      increment(changed, terms.get(isChanged)),
      increment(unsettled, isZero(terms.get(isSettled))),
    ]);
  };

/** Whether a column of the values is handed on as it is. */
export function isKept({ columns }: Mapping, column: number): boolean {
  const term = columns[column];
  return term.op === 'input' && term.input.of === 'value' && term.input.column === column;
}

/** Adds to the one item of the array `total`. */
export const addTotal =
  (mapping: Mapping, exits: readonly Exit[]): WriteRoutine =>
  (routine) => {
    const sum = routine.lasting(routine.numbers('total'), 0, F64);
    return eachVertex(routine, mapping, exits, (terms) =>
      sum.set([sum.get, terms.get(mapping.columns[0]), op.f64.add]),
    );
  };
