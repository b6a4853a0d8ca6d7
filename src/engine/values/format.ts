import { isObject, kindOf } from './kinds.ts';

const maxDepth = 12;

/** A value as text, with numbers at full precision. Strings are quoted only inside other values. */
export function formatValue(value: unknown): string {
  return typeof value === 'string' ? value : format(value, []);
}

function format(value: unknown, parents: readonly object[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (!isObject(value)) return String(value);
  if (parents.length > maxDepth || parents.includes(value)) return '…';
  const path = [...parents, value];
  const inner = (item: unknown): string => format(item, path);
  switch (kindOf(value)) {
    case 'array':
    case 'typed':
      return `[${Array.from(value as ArrayLike<unknown>, inner).join(', ')}]`;
    case 'set':
      return `{${Array.from(value as Set<unknown>, inner).join(', ')}}`;
    case 'map':
      return `{${Array.from(value as Map<unknown, unknown>, ([key, item]) => `${inner(key)} → ${inner(item)}`).join(', ')}}`;
    case 'date':
      return (value as Date).toJSON() ?? 'Invalid Date';
    default:
      if (value instanceof Error) return String(value);
      return `{${Object.entries(value)
        .map(([name, item]) => `${name}: ${inner(item)}`)
        .join(', ')}}`;
  }
}

/** For the middle of a sentence. */
export function formatBriefly(value: unknown): string {
  const text = format(value, []);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
