/** Values by position: a typed array for as long as they are all numbers. */
export type Column = Float64Array | unknown[];

/** Stores a value, and returns the column to use from now on: a plain copy if the value is the first non-number. */
export function store(column: Column, position: number, value: unknown): Column {
  if (column instanceof Float64Array) {
    if (typeof value === 'number') {
      column[position] = value;
      return column;
    }
    return store(widen(column), position, value);
  }
  column[position] = value;
  return column;
}

export function widen(column: Float64Array): unknown[] {
  const plain = new Array<unknown>(column.length).fill(undefined);
  for (let position = 0; position < column.length; position++) plain[position] = column[position];
  return plain;
}

export function tabulate(length: number, valueAt: (position: number) => unknown): Column {
  let column: Column = new Float64Array(length);
  for (let position = 0; position < length; position++) column = store(column, position, valueAt(position));
  return column;
}

export function filled(length: number, value: unknown): Column {
  return typeof value === 'number' ? new Float64Array(length).fill(value) : new Array<unknown>(length).fill(value);
}

/** Copies a column that lies in an arena, so that keeping it does not keep the arena alive. */
export function detached(column: Column): Column {
  return column instanceof Float64Array && column.buffer.byteLength > column.byteLength ? column.slice() : column;
}
