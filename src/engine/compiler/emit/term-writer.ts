import type { Exit } from '../translate/path.ts';
import { type Input, type Operation, partsOf, type Term } from '../translate/terms.ts';
import { both, type Code, either, F64, float, I32, int, op, when } from './instructions.ts';
import type { Routine } from './routine.ts';

const { i32, i64, f64 } = op;

/** The operations that are just their operands and then these bytes. WebAssembly's `min` and `max` treat NaN and -0 as JavaScript's do. */
const instructions: Record<Exclude<Operation, 'same' | 'toInt' | 'remainder'>, Code> = {
  ...f64,
  fround: [f64.toF32, f64.fromF32],
  and: i32.and,
  or: i32.or,
  not: i32.isZero,
  bitAnd: i32.and,
  bitOr: i32.or,
  xor: i32.xor,
  shiftLeft: i32.shiftLeft,
  shiftRight: i32.shiftRight,
  shiftUnsigned: i32.shiftUnsigned,
  imul: i32.multiply,
};

const hostToInt = (a: number): number => a | 0;
const hostRemainder = (a: number, b: number): number => a % b;
const lowBits = (a: Code): Code => [a, i64.fromF64, i32.fromI64];

/** Writes the code that computes terms, each once and into a variable of its own. */
export class TermWriter {
  private readonly routine: Routine;
  private readonly read: (input: Input) => Code;
  private readonly computed: Map<Term, Code>;

  constructor(routine: Routine, read: (input: Input) => Code, computed: Iterable<[Term, Code]> = []) {
    this.routine = routine;
    this.read = read;
    this.computed = new Map(computed);
  }

  /** For code that does not always run. It can use what was computed before, but later code cannot use what it computes. */
  inner(read = this.read): TermWriter {
    return new TermWriter(this.routine, read, this.computed);
  }

  /** The code must be placed before any that this writer gives later. */
  compute(terms: readonly Term[]): Code {
    return [...partsOf(terms)].map((term) => {
      if (this.computed.has(term) || term.op === 'constant') return [];
      const variable = this.routine.variable(term.isInt ? I32 : F64);
      const code = variable.set(this.codeOf(term));
      this.computed.set(term, variable.get);
      return code;
    });
  }

  get(term: Term): Code {
    if (term.op === 'constant') return term.isInt ? int(term.value) : float(term.value);
    return this.computed.get(term) as Code;
  }

  /** Computes one term and leaves it on the stack. */
  value(term: Term): Code {
    return [this.compute([term]), this.get(term)];
  }

  /**
   * Marks each exit that is reached in the array `exits`, at its position in `all`. The loop goes on, since wrong numbers
   * can do it no harm, and its results are dropped afterwards.
   */
  checkExits(exits: readonly Exit[], all: readonly Exit[]): Code {
    return exits.map((exit) =>
      when(this.value(exit.when), this.routine.bytes('exits').put(int(all.indexOf(exit)), int(1))),
    );
  }

  private codeOf(term: Exclude<Term, { op: 'constant' }>): Code {
    const args = term.args.map((arg) => this.get(arg));
    const [a, b] = args;
    switch (term.op) {
      case 'input':
        return this.read(term.input);
      case 'call':
        return this.routine.callHost(term.call, args);
      case 'select':
        return [args, op.select];
      case 'same':
        return either([a, i64.bitsOfF64, b, i64.bitsOfF64, i64.equal], both([a, a, f64.unequal], [b, b, f64.unequal]));
      case 'toInt': {
        const fitsLong = [a, f64.abs, float(2 ** 63), f64.less];
        return when(fitsLong, lowBits(a), lowBits(this.routine.callHost(hostToInt, [a])), I32);
      }
      case 'remainder': {
        // Only positive 32-bit integers take the short way. That leaves out -0, whose sign JavaScript keeps.
        const isCount = (x: Code): Code => both([float(0), x, f64.less], [lowBits(x), f64.fromUnsigned, x, f64.equal]);
        const ofCounts = [lowBits(a), lowBits(b), i32.remainder, f64.fromUnsigned];
        return when(both(isCount(a), isCount(b)), ofCounts, this.routine.callHost(hostRemainder, args), F64);
      }
      default:
        return [args, instructions[term.op]];
    }
  }
}
