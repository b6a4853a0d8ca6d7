import type { Output } from '../../engine/algorithms/descriptor.ts';
import { isRecord } from '../shared/text.ts';

/** The part of a vertex value that colours, sizes and labels it. */
export function shownValue(value: unknown, { field }: Output): unknown {
  return field !== undefined && isRecord(value) && field in value ? value[field] : value;
}
