import type { FieldValue, GraphData } from '../../../engine/graph-data.ts';
import { cellsOf, columnTitle, typicalCell } from '../../../tables/columns.ts';
import type { Condition, Test } from '../../../tables/transform.ts';
import type { Filter } from '../view/tables.ts';

export const tests: readonly Test[] = ['=', '≠', '<', '≤', '>', '≥', 'contains', 'is empty', 'is not empty'];

export function takesValue(test: Test): boolean {
  return !test.startsWith('is ');
}

/** Neither a condition nor a problem while there is no value yet. */
export function readFilter(
  graph: GraphData,
  { column, test, text }: Filter,
): { condition?: Condition; problem?: string } {
  const of = (value: FieldValue): { condition: Condition } => ({ condition: { column, test, value } });
  const needs = (what: string): { problem: string } => ({
    problem: `${columnTitle(column)} holds ${what}, and “${text}” is not one.`,
  });
  if (!takesValue(test)) return of(null);
  const word = text.trim().toLowerCase();
  if (word === '') return {};
  switch (test === 'contains' ? 'string' : typeof typicalCell(cellsOf(graph, column).values)) {
    case 'number': {
      const number = Number(word.replace(/∞|inf(?:inity)?/, 'Infinity'));
      return Number.isNaN(number) ? needs('numbers') : of(number);
    }
    case 'bigint':
      return /^-?\d+$/.test(word) ? of(BigInt(word)) : needs('whole numbers');
    case 'boolean':
      return word === 'true' || word === 'false' ? of(word === 'true') : needs('the values true and false');
    default:
      return of(text);
  }
}
