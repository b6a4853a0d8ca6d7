// A run's result, as what is drawn needs it.
import { create } from 'zustand';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { GraphData, IdColumn } from '../../../engine/graph-data.ts';
import type { GraphRecord, VertexStep } from '../../../engine/trace/types.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { JobResult } from '../../../workers/job.ts';
import type { ProgramState } from '../document/program.ts';

interface Answer {
  readonly graph: GraphData;
  readonly program: ProgramState;
  readonly result: JobResult;
}

/** The first result of a program on a graph. It stays while the same run is recorded again for another drawing. */
export const useAnswer = create<{ readonly answer?: Answer }>(() => ({}));

export function keepAnswer(answer: Answer): void {
  const kept = useAnswer.getState().answer;
  if (kept?.graph !== answer.graph || kept.program !== answer.program) useAnswer.setState({ answer });
}

/** The column that is shown, if it holds amounts. */
export function numbersOf(result: JobResult, { field, kind }: Omit<Output, 'label'>): Float64Array | undefined {
  if (result.kind !== 'vertices' || kind === 'category') return undefined;
  const [, ...fields] = result.columns;
  const values = (fields.length === 1 ? fields[0] : fields.find(({ name }) => name === field))?.values;
  return values instanceof Float64Array ? values : undefined;
}

/** The drawn vertices at rest, with their results. */
export function outcomeOf({ vertices }: GraphRecord, result: JobResult): VertexStep[] | undefined {
  if (result.kind !== 'vertices') return undefined;
  const [ids, ...fields] = result.columns;
  const valueAt = (row: number): unknown =>
    fields.length === 1 && fields[0].name === 'value'
      ? fields[0].values[row]
      : Object.fromEntries(fields.map(({ name, values }) => [name, values[row]]));
  return vertices.map(({ id }) => {
    const row = positionOf(ids.values as IdColumn, id);
    const value = row < 0 ? undefined : valueAt(row);
    return { before: value, after: value, active: false, changed: false, shippedTo: [] };
  });
}
