// The loops in this folder run as they stand, and AssemblyScript also compiles them to WebAssembly, with `dialect.as` in
// place of this file. So they take only numbers and typed arrays, which have no `length`, and a number that is no `int`
// says so: `let sum: number = 0`. There are no closures, no destructuring and no `/` between two `int`s.

export type int = number;

/** The low 32 bits of a whole number. */
export function toInt(value: number): int {
  return value | 0;
}

export const smaller: (a: int, b: int) => int = Math.min;
export const larger: (a: int, b: int) => int = Math.max;
