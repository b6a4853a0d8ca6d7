import { formatValue } from '../../engine/values/format.ts';
import { isObject, kindOf } from '../../engine/values/kinds.ts';
import { isAbsent } from './column-type.ts';
import type { CsvColumn } from './csv.ts';

/** A list with an object for each row, one a line. */
export function* writeJson(columns: readonly CsvColumn[], rowCount: number): Generator<string> {
  yield '[';
  for (let row = 0; row < rowCount; row++) {
    yield `${row > 0 ? ',' : ''}\n${jsonObject(columns.map(({ name, values }) => [name, values[row]]))}`;
  }
  yield '\n]\n';
}

export function jsonObject(members: readonly (readonly [unknown, unknown])[], parents: readonly object[] = []): string {
  return `{${members.map(([name, value]) => `${JSON.stringify(formatValue(name))}:${jsonText(value, parents)}`).join(',')}}`;
}

/** A bigint keeps all of its digits. JSON has no infinity, so that is the string "Infinity". */
function jsonText(value: unknown, parents: readonly object[]): string {
  if (isAbsent(value)) return 'null';
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (typeof value === 'number' && Number.isFinite(value)) {
    // In plain digits, a large double would pass for an exact integer.
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  }
  if (isObject(value) && !parents.includes(value)) {
    const [kind, path] = [kindOf(value), [...parents, value]];
    if (kind === 'map') return jsonObject([...(value as Map<unknown, unknown>)], path);
    if (kind === 'record') return jsonObject(Object.entries(value), path);
    if (kind === 'array' || kind === 'typed' || kind === 'set') {
      return `[${Array.from(value as Iterable<unknown>, (item) => jsonText(item, path)).join(',')}]`;
    }
  }
  return JSON.stringify(formatValue(value));
}
