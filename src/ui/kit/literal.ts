import { isObject, kindOf } from '../../engine/values/kinds.ts';

export function keyOf(name: string): string {
  // Written plainly, `__proto__` would set the prototype.
  if (name === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

/** JavaScript source for a value that can cross workers. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return `[${Array.from(value, literal).join(', ')}]`;
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (kindOf(value) !== 'record') return `new ${value.constructor.name}(${literal([...(value as Iterable<unknown>)])})`;
  const fields = Object.entries(value).map(([name, field]) => `${keyOf(name)}: ${literal(field)}`);
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}

/** JavaScript source that reads a field. */
export function member(object: string, name: string): string {
  return keyOf(name) === name ? `${object}.${name}` : `${object}[${literal(name)}]`;
}
