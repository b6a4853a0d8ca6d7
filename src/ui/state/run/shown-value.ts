import type { Output } from '../../../engine/algorithms/descriptor.ts';
import { isRecord } from '../../kit/text.ts';
import { partsOf } from '../../kit/value-parts.ts';
import type { Recording } from './recording.ts';

/** Stands for the number of entries of a Map, Set or array. */
export const sizeField = '(size)';

/** The part of a vertex value that colours, sizes and labels it. */
export function shownValue(value: unknown, { field }: Output): unknown {
  if (field === undefined || typeof value !== 'object' || value === null) return value;
  if (isRecord(value)) return field in value ? value[field] : value;
  const parts = partsOf(value);
  return field === sizeField ? parts.length : parts.find(([name]) => name === field)?.[1];
}

/** A script does not say which field matters, so until the user does, it is the first number in its values. */
export function likelyField(recording: Recording | undefined): string | undefined {
  if (!recording?.program.script || recording.program.algorithm.output.field !== undefined) return undefined;
  const value = (recording.outcome ?? recording.steps.findLast(({ detail }) => detail)?.detail?.vertices)?.[0]?.after;
  return isRecord(value) ? Object.keys(value).find((name) => typeof value[name] === 'number') : undefined;
}
