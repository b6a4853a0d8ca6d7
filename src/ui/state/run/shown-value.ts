import type { Output } from '../../../engine/algorithms/descriptor.ts';
import { fieldOf } from '../../../engine/values/parts.ts';
import { isRecord } from '../../kit/text.ts';
import type { Recording } from './recording.ts';

/** The part of a vertex value that colours, sizes and labels it. */
export function shownValue(value: unknown, { field }: Output): unknown {
  return fieldOf(value, field);
}

/** A script does not say which field matters, so until the user does, it is the first number in its values. */
export function likelyField(recording: Recording | undefined): string | undefined {
  if (!recording?.program.script || recording.program.algorithm.output.field !== undefined) return undefined;
  const value = (recording.outcome ?? recording.steps.findLast(({ detail }) => detail)?.detail?.vertices)?.[0]?.after;
  return isRecord(value) ? Object.keys(value).find((name) => typeof value[name] === 'number') : undefined;
}
