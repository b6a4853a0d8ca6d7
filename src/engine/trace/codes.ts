// A code is all that the picture of a whole graph needs of one vertex in one step, in 32 bits.
//
//   bits 4 to 31   an amount, as a 32-bit float without its last four bits, or the number of a label
//   bits 2 and 3   which of the two it is, or that the vertex has no value, or that it is not in the graph
//   bits 0 and 1   whether the vertex was active, and whether its value changed
import { fingerprint } from '../debugging/fingerprint.ts';
import { isObject, kindOf } from '../values/kinds.ts';
import { fieldOf } from '../values/parts.ts';

export const ACTIVE = 1;
export const CHANGED = 2;
export const ACTIVITY_BITS = ACTIVE | CHANGED;

export const KIND_BITS = 12;
export const ABSENT = 0;
const EMPTY = 4;
export const AMOUNT = 8;
export const LABEL = 12;

const PAYLOAD_SHIFT = 4;
/** Whole numbers below this are their own label's number. Any other label is hashed into the range above. */
const HASHED = 2 ** 27;
const LARGEST_FLOAT = 3.4e38;

/** Which part of a value is coded, and how. */
export interface Coding {
  /** Without it, a record gives its first number. An empty name means the whole value. */
  readonly field?: string;
  /** Whether numbers name groups. Any other value always does. */
  readonly asGroups: boolean;
}

const float = new Float32Array(1);
const bits = new Uint32Array(float.buffer);

function firstNumber(value: unknown): unknown {
  if (!isObject(value) || kindOf(value) !== 'record') return value;
  for (const field of Object.values(value)) if (typeof field === 'number') return field;
  return value;
}

export function codeOfNumber(value: number, asGroups: boolean): number {
  if (asGroups) {
    const isSmall = value >= 0 && value < HASHED && Number.isInteger(value);
    return (((isSmall ? value : fingerprint(value) | HASHED) << PAYLOAD_SHIFT) | LABEL) >>> 0;
  }
  // A large number must not turn into an infinity, which means that a search has not reached the vertex.
  float[0] = Number.isFinite(value) ? Math.max(-LARGEST_FLOAT, Math.min(LARGEST_FLOAT, value)) : value;
  return (((bits[0] >>> PAYLOAD_SHIFT) << PAYLOAD_SHIFT) | AMOUNT) >>> 0;
}

export function codeOf(value: unknown, { field, asGroups }: Coding): number {
  const shown = field === undefined ? firstNumber(value) : fieldOf(value, field || undefined);
  if (typeof shown === 'number') return codeOfNumber(shown, asGroups);
  if (typeof shown === 'bigint' && (!asGroups || Number.isSafeInteger(Number(shown))))
    return codeOfNumber(Number(shown), asGroups);
  if (shown === null || shown === undefined) return EMPTY;
  return (((fingerprint(shown) | HASHED) << PAYLOAD_SHIFT) | LABEL) >>> 0;
}

/** The amount, to about six digits. It is `NaN` for a code of any other kind. */
export function amountOf(code: number): number {
  if ((code & KIND_BITS) !== AMOUNT) return Number.NaN;
  bits[0] = (code >>> PAYLOAD_SHIFT) << PAYLOAD_SHIFT;
  return float[0];
}

/** The code without its activity. Vertices of one group have the same. */
export function groupOf(code: number): number {
  return code & ~ACTIVITY_BITS;
}
