import type { HostFunction } from '../translate/terms.ts';
import { type Code, flatten, I32, int, op, plus, unsigned, when } from './instructions.ts';

export interface Variable {
  readonly get: Code;
  set(value: Code): Code;
}

export interface ArrayCode {
  readonly address: Code;
  at(position: Code): Code;
  put(position: Code, value: Code): Code;
}

export interface Import {
  readonly call: HostFunction;
  readonly arity: number;
}

const variable = (index: number): Variable => ({
  get: [op.get, unsigned(index)],
  set: (value) => [value, op.set, unsigned(index)],
});

/**
 * One function of a module: `(from, to, option, addresses) => void`. It works on a range of items, so that long work is
 * many calls, between which the host can switch to optimised code. Its arrays go by name, and `addresses` points to a list
 * of where they lie.
 */
export class Routine {
  readonly from = variable(0).get;
  readonly to = variable(1).get;
  readonly option = variable(2).get;
  /** In the order of `addresses`. */
  readonly arrayNames: string[] = [];
  private readonly imports: Import[];
  private readonly addresses = new Map<string, Variable>();
  private readonly types: number[] = [];
  private readonly before: Code[] = [];
  private readonly after: Code[] = [];

  /** `imports` are those of the whole module. */
  constructor(imports: Import[]) {
    this.imports = imports;
  }

  variable(type: number = I32): Variable {
    return variable(3 + this.types.push(type));
  }

  ints(name: string): ArrayCode {
    return this.array(name, 2, op.i32.load, op.i32.store);
  }

  bytes(name: string): ArrayCode {
    return this.array(name, 0, op.i32.loadByte, op.i32.storeByte);
  }

  numbers(name: string): ArrayCode {
    return this.array(name, 3, op.f64.load, op.f64.store);
  }

  /** For reading only. */
  shorts(name: string): Pick<ArrayCode, 'at'> {
    return this.array(name, 1, op.i32.loadShort, op.i32.store);
  }

  /** A variable that lasts from call to call, as one item of an array. */
  lasting(array: ArrayCode, position: number, type: number = I32): Variable {
    const kept = this.variable(type);
    this.before.push(kept.set(array.at(int(position))));
    this.after.push(array.put(int(position), kept.get));
    return kept;
  }

  /** `to` is evaluated in every round. */
  forRange(from: Code, to: Code, body: (position: Code) => Code): Code {
    const position = this.variable();
    const goesOn = [position.get, to, op.i32.less];
    const round = [body(position.get), position.set(plus(position.get, int(1))), goesOn, op.branchIf, 0];
    return [position.set(from), when(goesOn, [op.loop, op.noResult, round, op.end])];
  }

  /** Computes an integer once, for `body` to use. */
  with(value: Code, body: (kept: Code) => Code): Code {
    const kept = this.variable();
    return [kept.set(value), body(kept.get)];
  }

  callHost(call: HostFunction, args: readonly Code[]): Code {
    const known = this.imports.findIndex((other) => other.call === call && other.arity === args.length);
    return [args, op.call, unsigned(known < 0 ? this.imports.push({ call, arity: args.length }) - 1 : known)];
  }

  encode(body: Code): number[] {
    const addresses = [...this.addresses.values()].map((address, at) =>
      address.set([variable(3).get, op.i32.load, 0, unsigned(4 * at)]),
    );
    const locals = [unsigned(this.types.length), this.types.map((type) => [1, type])];
    return flatten([locals, addresses, this.before, body, this.after, op.end]);
  }

  private array(name: string, shift: number, load: number, store: number): ArrayCode {
    if (!this.addresses.has(name)) {
      this.addresses.set(name, this.variable());
      this.arrayNames.push(name);
    }
    const address = (this.addresses.get(name) as Variable).get;
    const item = (position: Code): Code => plus(address, [position, int(shift), op.i32.shiftLeft]);
    return {
      address,
      at: (position) => [item(position), load, 0, 0],
      put: (position, value) => [item(position), value, store, 0, 0],
    };
  }
}

export const increment = (counter: Variable, amount: Code = int(1)): Code => counter.set(plus(counter.get, amount));
