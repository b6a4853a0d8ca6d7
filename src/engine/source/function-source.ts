// A script's functions know their syntax tree and can read what they capture. The transpiler arranges that: see
// `workers/annotate-functions.ts`. Nothing here depends on what the knowledge is used for.
import type { Function as FunctionNode } from '@babel/types';

/** A function as it is written. All closures that are made from it share this. */
export interface FunctionText {
  readonly node: FunctionNode;
  readonly filename: string;
  /** Every name that it may take from the scopes around it. Some may be its own local variables. */
  readonly names: readonly string[];
}

/** Gives the present value of the variable `names[position]`. It throws where reading the variable would. */
export type CaptureReader = (position: number) => unknown;

export interface FunctionSource extends FunctionText {
  readonly read: CaptureReader;
}

/** A constructor that returns its argument makes a subclass put its private fields on that object. */
const OnArgument = function (this: unknown, target: object): object {
  return target;
} as unknown as new (
  target: object,
) => object;

/** Private fields are invisible to the script, and far cheaper to add than an entry of a `WeakMap`. */
class Annotated extends OnArgument {
  readonly #text: FunctionText;
  readonly #read: CaptureReader;

  constructor(call: object, text: FunctionText, read: CaptureReader) {
    super(call);
    this.#text = text;
    this.#read = read;
  }

  static sourceOf(call: object): FunctionSource | undefined {
    return #text in call ? { ...call.#text, read: call.#read } : undefined;
  }
}

/** Returns the function itself. */
export function attachSource(call: object, text: FunctionText, read: CaptureReader): object {
  return new Annotated(call, text, read);
}

/** Nothing for a value that is no function of a script. */
export function sourceOf(call: unknown): FunctionSource | undefined {
  return typeof call === 'function' ? Annotated.sourceOf(call) : undefined;
}
