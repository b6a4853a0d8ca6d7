export type ColumnType = 'long' | 'double' | 'boolean' | 'string';

export function isAbsent(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** The narrowest type that holds every value exactly. */
export function columnType(values: ArrayLike<unknown>, count = values.length): ColumnType {
  let [long, double, boolean, isEmpty] = [true, true, true, true];
  for (let row = 0; row < count; row++) {
    const value = values[row];
    if (isAbsent(value)) continue;
    isEmpty = false;
    long &&= typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(value);
    double &&= typeof value === 'number';
    boolean &&= typeof value === 'boolean';
  }
  return isEmpty ? 'string' : long ? 'long' : double ? 'double' : boolean ? 'boolean' : 'string';
}
