import { dayMilliseconds } from '../../../tables/numbers.ts';
import type { RangeTransform, TimeFormat } from '../../../tables/transform.ts';
import { shortValue } from '../../kit/text.ts';

function isoText(milliseconds: number): string {
  return new Date(milliseconds).toJSON() ?? String(milliseconds);
}

export function dateText(milliseconds: number): string {
  return isoText(milliseconds).slice(0, 10);
}

/** A number, or a date. The first and the last moment of a day go without their time. */
export function boundText(bound: number, time: TimeFormat | undefined): string {
  if (!time) return shortValue(bound, 6);
  const isWholeDay = bound % dayMilliseconds === 0 || (bound + 1) % dayMilliseconds === 0;
  return isWholeDay ? dateText(bound) : isoText(bound).slice(0, 16).replace('T', ' ');
}

/** Nothing for a range without bounds. */
export function rangeText({ min, max, time }: RangeTransform): string | undefined {
  const [from, to] = [min, max].map((bound) => (bound === undefined ? undefined : boundText(bound, time)));
  return from ? `from ${from}${to ? ` to ${to}` : ''}` : to && `up to ${to}`;
}
