import type { FunctionSource } from '../../source/function-source.ts';
import { refuse } from './refusal.ts';
import type { Term } from './terms.ts';
import { choose, known, type Value } from './values.ts';

interface Variable {
  /** Absent until its declaration has run. */
  value?: Value;
  /** The condition under which it was declared. */
  guard?: Term;
  readonly isConstant: boolean;
}

/** The variables of one block. Beyond the outermost lie those that the script's function captures. */
export class Scope {
  readonly source: FunctionSource;
  private readonly outer?: Scope;
  private readonly variables = new Map<string, Variable>();

  constructor(source: FunctionSource, outer?: Scope) {
    this.source = source;
    this.outer = outer;
  }

  inner(): Scope {
    return new Scope(this.source, this);
  }

  has(name: string): boolean {
    return this.variables.has(name);
  }

  declare(name: string, isConstant = false): void {
    this.variables.set(name, { isConstant });
  }

  initialise(name: string, value: Value, guard: Term): void {
    Object.assign(this.find(name) as Variable, { value, guard });
  }

  read(name: string): Value {
    const variable = this.find(name);
    if (variable) return variable.value ?? refuse(`it reads ${name} before its declaration`);
    const position = this.source.names.indexOf(name);
    if (position < 0) refuse(`it reads ${name}`);
    let value: unknown;
    try {
      value = this.source.read(position);
    } catch {
      refuse(`${name} is not defined`);
    }
    return known(value);
  }

  /** Where `guard` does not hold, the variable keeps its value. */
  assign(name: string, value: Value, guard: Term): void {
    const variable = this.find(name);
    if (!variable?.value || variable.isConstant) refuse(`it changes ${name}, which is not a variable of its own`);
    variable.value = guard === variable.guard ? value : choose(guard, value, variable.value);
  }

  private find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.outer?.find(name);
  }
}
