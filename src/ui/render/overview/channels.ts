// Where the overview's colours and sizes come from: a step of the run, its result, or a column of the graph.

import { useMemo } from 'react';
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { Field, GraphData } from '../../../engine/graph-data.ts';
import { ABSENT, type Coding, codeOf } from '../../../engine/trace/codes.ts';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { sameCells } from '../../../tables/columns.ts';
import type { JobResult } from '../../../workers/job.ts';
import type { Moment } from '../../state/run/moment.ts';
import { codesAt } from '../../state/run/step-codes.ts';
import { useRun } from '../../state/run/visible-run.ts';
import type { Range } from '../raster/painter.ts';

export interface CodeSource {
  readonly codes: Uint32Array;
  readonly range: Range;
}

function sourceOf(codes: Uint32Array, isDistance: boolean): CodeSource {
  return { codes, range: { steps: [codes], isDistance } };
}

function codesOfResult(graph: GraphData, { columns: [ids, ...fields] }: JobResult, coding: Coding): Uint32Array {
  const named = fields.find(({ name }) => name === coding.field);
  const { values = [] } = named ?? fields.find((field) => field.values instanceof Float64Array) ?? fields[0] ?? {};
  const codes = new Uint32Array(graph.ids.length).fill(ABSENT);
  const isAligned = sameCells(ids.values, graph.ids);
  for (let row = 0; row < values.length; row++) {
    const vertex = isAligned ? row : positionOf(graph.ids, ids.values[row]);
    if (vertex >= 0) codes[vertex] = codeOf(values[row], coding);
  }
  return codes;
}

/** The steps of one stage share a scale, from the first that was recorded to the last. */
function useStageRange(moment: Moment | undefined): Range | undefined {
  const { stage, kind } = moment?.step ?? {};
  const steps = moment?.recording.steps;
  const [first, last] = useMemo(() => {
    const isAlike = (step: StepRecord): boolean =>
      step.stage === stage && step.kind === kind && step.overview !== undefined;
    return [steps?.find(isAlike), steps?.findLast(isAlike)];
  }, [steps, stage, kind]);
  const isDistance = moment?.output.kind === 'distance';
  // biome-ignore lint/correctness/useExhaustiveDependencies: another recording of the same run has the same overviews.
  return useMemo(() => {
    const ends = steps && first && last ? [first, last].flatMap(({ index }) => codesAt(steps, index) ?? []) : [];
    return ends.length > 0 ? { steps: ends, isDistance } : undefined;
  }, [first?.overview, last?.overview, isDistance]);
}

/** The step on screen. At the end of a run whose last step was not recorded, and without steps, it is the result. */
export function useRunSource(graph: GraphData, moment: Moment | undefined): CodeSource | undefined {
  const { recording, step, output, finished } = moment ?? {};
  const range = useStageRange(moment);
  // biome-ignore lint/correctness/useExhaustiveDependencies: as above.
  const codes = useMemo(() => recording && step && codesAt(recording.steps, step.index), [step?.overview]);
  const needsResult = !codes && finished;
  const result = useRun((run) => (needsResult && run.result?.kind === 'vertices' ? run.result : undefined));
  const { field, kind }: Partial<Output> = output ?? {};
  const answer = useMemo(
    () =>
      result && sourceOf(codesOfResult(graph, result, { field, asGroups: kind === 'category' }), kind === 'distance'),
    [graph, result, field, kind],
  );
  return useMemo(() => (codes && range ? { codes, range } : answer), [codes, range, answer]);
}

export function useColumnSource(field: Field | undefined, asGroups: boolean): CodeSource | undefined {
  return useMemo(() => {
    const coding = { asGroups };
    return (
      field &&
      sourceOf(
        new Uint32Array(field.values.length).map((_, vertex) => codeOf(field.values[vertex], coding)),
        false,
      )
    );
  }, [field, asGroups]);
}
