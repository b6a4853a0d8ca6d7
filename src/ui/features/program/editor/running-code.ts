// Which lines of a source are at work in a phase. Lines are numbered from 1.
import type { Phase, StageRecord, StepRecord } from '../../../../engine/trace/types.ts';
import { isGas, termOf } from '../../../state/run/terms.ts';

export interface OutlinedFunction {
  readonly name: string;
  readonly lines: readonly number[];
  /** The operator that it is passed to, where that is written in place. */
  readonly operator?: string;
  /** The lines of the calls around it, and the names of those that are stages. */
  readonly callLines: readonly number[];
  readonly stages: readonly string[];
}

export interface Outline {
  readonly functions: readonly OutlinedFunction[];
  readonly stages: readonly { readonly name: string; readonly lines: readonly number[] }[];
}

export interface RunningPlace {
  readonly stage: StageRecord;
  readonly step: Pick<StepRecord, 'kind' | 'style'>;
  /** The first step of the stage. Only `pregel` applies in it. */
  readonly first: Pick<StepRecord, 'phases'>;
  readonly phase: Phase;
}

function operatorOf({ step, first }: RunningPlace): string {
  if (step.kind === 'aggregate') return 'aggregateMessages';
  if (step.style) return isGas(step) ? 'gatherApplyScatter' : 'classicPregel';
  return first.phases.includes('apply') ? 'pregel' : 'iterate';
}

function runningFunctions({ functions }: Outline, place: RunningPlace): readonly OutlinedFunction[] {
  const { stage, phase } = place;
  const called = operatorOf(place);
  const named = functions.filter(
    ({ name, operator = called }) => name === termOf(place.step, phase).runs && operator === called,
  );
  const atLine = named.filter(({ callLines }) => callLines.includes(stage.line ?? 0));
  const inStage = named.filter(({ stages }) => stages.includes(stage.name));
  return [atLine, inStage].find(({ length }) => length > 0) ?? named;
}

/** Where the trace does not single out one function, there are none. */
export function runningLines(outline: Outline, place: RunningPlace): readonly number[] {
  const isOperator = place.step.kind === 'operator';
  if (isOperator && place.stage.line !== undefined) return [place.stage.line];
  const found = isOperator
    ? outline.stages.filter(({ name }) => name === place.stage.name)
    : runningFunctions(outline, place);
  return found.length === 1 ? found[0].lines : [];
}
