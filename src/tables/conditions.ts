import type { FieldValue, GraphData } from '../engine/graph-data.ts';
import { type Cells, cellsOf } from './columns.ts';
import { numberReader } from './numbers.ts';
import type { Condition, RangeTransform, ValuesTransform } from './transform.ts';

type RowTest = (row: number) => boolean;
type CellTest = (cell: FieldValue) => boolean;

export function cellTest({ test, value }: Pick<Condition, 'test' | 'value'>): CellTest {
  if (test === 'contains') {
    const wanted = String(value).toLowerCase();
    return (cell) =>
      String(cell ?? '')
        .toLowerCase()
        .includes(wanted);
  }
  const bound = value as number;
  const isAlike = (cell: FieldValue): cell is number => typeof cell === typeof value;
  const tests: Record<typeof test, CellTest> = {
    '=': (cell) => cell === value,
    '≠': (cell) => cell !== value,
    '<': (cell) => isAlike(cell) && cell < bound,
    '≤': (cell) => isAlike(cell) && cell <= bound,
    '>': (cell) => isAlike(cell) && cell > bound,
    '≥': (cell) => isAlike(cell) && cell >= bound,
    'is empty': (cell) => cell === null,
    'is not empty': (cell) => cell !== null,
  };
  return tests[test];
}

export function rangeTest({ min = -Infinity, max = Infinity, time }: RangeTransform): CellTest {
  const read = numberReader(time);
  return (cell) => {
    const number = read(cell);
    return number >= min && number <= max;
  };
}

export function valuesTest({ values }: ValuesTransform): CellTest {
  const wanted = new Set(values);
  return (cell) => wanted.has(cell);
}

/** A vertex is judged once, however many edges it has. */
export function rowTest({ values, via }: Cells, passes: CellTest): RowTest {
  if (!via) return (row) => passes(values[row]);
  const verdicts = Uint8Array.from({ length: values.length }, (_, vertex) => Number(passes(values[vertex])));
  return (row) => verdicts[via[row]] === 1;
}

export function namesAnEnd(conditions: readonly Condition[]): boolean {
  return conditions.some(({ column }) => column.of === 'source' || column.of === 'target');
}

/** An undirected edge has no first end, so it passes if it does so either way round. */
export function allOf(graph: GraphData, conditions: readonly Condition[]): RowTest {
  const testOn = (oriented: GraphData): RowTest => {
    const tests = conditions.map((condition) => rowTest(cellsOf(oriented, condition.column), cellTest(condition)));
    return tests.length === 1 ? tests[0] : (row) => tests.every((test) => test(row));
  };
  const forward = testOn(graph);
  if (graph.directed || !namesAnEnd(conditions)) return forward;
  const backward = testOn({ ...graph, src: graph.dst, dst: graph.src });
  return (row) => forward(row) || backward(row);
}
