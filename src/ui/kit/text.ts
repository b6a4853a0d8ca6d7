import { formatValue } from '../../engine/values/format.ts';

const integers = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });

export function formatCount(count: number): string {
  return integers.format(count);
}

/** "1 vertex", "7,115 vertices". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

function shortNumber(value: number, digits: number): string {
  if (Math.abs(value) === Infinity) return value > 0 ? '∞' : '-∞';
  if (Number.isSafeInteger(value) || Number.isNaN(value)) return String(value);
  const size = Math.abs(value);
  if (size < 1e-3 || size >= 1e15) return value.toExponential(Math.max(1, digits - 2));
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** A value with its numbers rounded to `digits` significant digits. `formatValue` gives full precision. */
export function shortValue(value: unknown, digits = 3): string {
  if (typeof value === 'number') return shortNumber(value, digits);
  if (typeof value === 'string') return value;
  if (value === undefined || value === null) return '–';
  if (!isRecord(value)) return formatValue(value);
  const fields = Object.entries(value).map(
    ([name, field]) => `${name}: ${isRecord(field) || field == null ? formatValue(field) : shortValue(field, digits)}`,
  );
  return `{${fields.join(', ')}}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
