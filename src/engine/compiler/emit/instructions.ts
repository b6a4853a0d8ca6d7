// WebAssembly's binary format: https://webassembly.github.io/spec/core/binary/instructions.html

/** Bytes, in lists that are flattened at the end. */
export type Code = number | readonly Code[];

export const I32 = 0x7f;
export const F64 = 0x7c;

export const op = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  branchIf: 0x0d,
  call: 0x10,
  select: 0x1b,
  get: 0x20,
  set: 0x21,
  noResult: 0x40,
  i32: {
    load: 0x28,
    loadByte: 0x2d,
    loadShort: 0x2f,
    store: 0x36,
    storeByte: 0x3a,
    constant: 0x41,
    isZero: 0x45,
    equal: 0x46,
    unequal: 0x47,
    less: 0x48,
    add: 0x6a,
    subtract: 0x6b,
    multiply: 0x6c,
    remainder: 0x70,
    and: 0x71,
    or: 0x72,
    xor: 0x73,
    shiftLeft: 0x74,
    shiftRight: 0x75,
    shiftUnsigned: 0x76,
    fromI64: 0xa7,
  },
  i64: { equal: 0x51, unequal: 0x52, bitsOfF64: 0xbd, fromF64: [0xfc, 0x06] },
  f64: {
    load: 0x2b,
    store: 0x39,
    constant: 0x44,
    equal: 0x61,
    unequal: 0x62,
    less: 0x63,
    atMost: 0x65,
    abs: 0x99,
    negate: 0x9a,
    ceil: 0x9b,
    floor: 0x9c,
    trunc: 0x9d,
    sqrt: 0x9f,
    add: 0xa0,
    subtract: 0xa1,
    multiply: 0xa2,
    divide: 0xa3,
    min: 0xa4,
    max: 0xa5,
    toF32: 0xb6,
    fromInt: 0xb7,
    fromUnsigned: 0xb8,
    fromF32: 0xbb,
  },
} as const;

export function unsigned(value: number): Code {
  return value < 0x80 ? value : [(value & 0x7f) | 0x80, unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -0x40 && value < 0x40 ? value & 0x7f : [(value & 0x7f) | 0x80, signed(value >> 7)];
}

export function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === 'number') bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

export const int = (value: number): Code => [op.i32.constant, signed(value)];

export function float(value: number): Code {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value, true);
  return [op.f64.constant, ...new Uint8Array(view.buffer)];
}

export const plus = (a: Code, b: Code): Code => [a, b, op.i32.add];
export const both = (a: Code, b: Code): Code => [a, b, op.i32.and];
export const either = (a: Code, b: Code): Code => [a, b, op.i32.or];
export const isZero = (a: Code): Code => [a, op.i32.isZero];
export const isSet = (a: Code): Code => isZero(isZero(a));

export function when(condition: Code, then: Code, otherwise?: Code, result: number = op.noResult): Code {
  return [condition, op.if, result, then, otherwise === undefined ? [] : [op.else, otherwise], op.end];
}
