// Plain loops for what `TypedArray.prototype.map` does ten times slower, because the JIT does not inline its callback.

/** 0, 1, … length - 1. */
export function upTo(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

/** `table[positions[i]]` for each `i`. */
export function lookUp(table: Int32Array | Uint16Array | Uint8Array, positions: Int32Array): Int32Array {
  const found = new Int32Array(positions.length);
  for (let i = 0; i < positions.length; i++) found[i] = table[positions[i]];
  return found;
}

export function lookUpNumbers(table: Float64Array, positions: Int32Array): Float64Array {
  const found = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) found[i] = table[positions[i]];
  return found;
}
