// A file of loops (`loops.ts` or `*.loops.ts`) runs as it stands, and AssemblyScript also compiles it to WebAssembly, with
// `dialect.as` in place of this file. It has to import this file, and keep to what both languages mean alike:
// - Functions take only numbers and typed arrays. An array has no `length`, so counts are passed beside it.
// - A variable that starts from a whole number is an `int` unless it says otherwise: `let sum: number = 0`.
// - There are no closures, no destructuring, no allocation and no `/` between two `int`s.
// - Of `Math`, only what is one instruction may be used: `abs`, `min`, `max`, `floor`, `ceil` and `sqrt`.

export type int = number;

/** The low 32 bits of a number's whole part. */
export function toInt(value: number): int {
  return value | 0;
}

export const smaller: (a: int, b: int) => int = Math.min;
export const larger: (a: int, b: int) => int = Math.max;

/** How many of the 32 bits are set. */
export function bitCount(bits: int): int {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
