// Plain loops for what `TypedArray.prototype.map` does ten times slower, because the JIT does not inline its callback.
// Each result is made in the given arena.
import { heap } from '../wasm/engine-arena.ts';

/** 0, 1, … length - 1. */
export function upTo(length: number, arena = heap): Int32Array {
  const numbers = arena.ints(length);
  arena.loops.countUp(numbers, length);
  return numbers;
}

/** `table[positions[i]]` for each `i`. */
export function lookUp(table: Int32Array, positions: Int32Array, arena = heap): Int32Array {
  const found = arena.ints(positions.length);
  arena.loops.lookUp(table, positions, positions.length, found);
  return found;
}

export function lookUpNumbers(table: Float64Array, positions: Int32Array, arena = heap): Float64Array {
  const found = arena.numbers(positions.length);
  arena.loops.lookUpNumbers(table, positions, positions.length, found);
  return found;
}
