import { canHold } from './can-hold.ts';
import { type Obstacle, refuse } from './refusal.ts';
import { and, FALSE, not, or, type Term, TRUE } from './terms.ts';
import { choose, type Definite, logical, never, type Value } from './values.ts';

/** Something that only JavaScript can do, such as throwing or logging, and the condition under which it is reached. */
export interface Exit extends Obstacle {
  readonly when: Term;
}

const maxSteps = 50_000;

/** Where a translation stands. Both sides of each branch are translated, each under the condition of getting there. */
export class Path {
  /** Whatever happens now happens only if this holds. */
  guard: Term = TRUE;
  place: Omit<Obstacle, 'reason'> = {};
  private exits: Exit[] = [];
  private steps = 0;

  /** Translates one call from the engine, and gives the exits that it has. */
  run<Result>(work: () => Result): { readonly result: Result; readonly exits: readonly Exit[] } {
    [this.guard, this.exits] = [TRUE, []];
    return { result: work(), exits: this.exits };
  }

  countStep(): void {
    if (++this.steps > maxSteps) refuse('it is too long');
  }

  branch(when: Term, yes: () => Value, no: () => Value): Value {
    this.countStep();
    const outer = this.guard;
    const [ifYes, ifNo] = [and(outer, when), and(outer, not(when))];
    if (!canHold(ifYes)) return no();
    if (!canHold(ifNo)) return yes();
    this.guard = ifYes;
    const [first, afterYes] = [yes(), this.guard];
    this.guard = ifNo;
    const [second, afterNo] = [no(), this.guard];
    this.guard = afterYes === ifYes && afterNo === ifNo ? outer : or(afterYes, afterNo);
    return choose(when, first, second);
  }

  /** Calls `use` for each kind that the value can have here. */
  each(value: Value, use: (value: Definite) => Value): Value {
    if (value.kind === 'never') return value;
    if (value.kind === 'opaque') refuse(value.reason);
    if (value.kind !== 'either') return use(value);
    return this.branch(
      value.when,
      () => this.each(value.yes, use),
      () => this.each(value.no, use),
    );
  }

  eachPair(a: Value, b: Value, use: (a: Definite, b: Definite) => Value): Value {
    return this.each(a, (first) => this.each(b, (second) => use(first, second)));
  }

  /** The same for a condition. */
  test(value: Value, holds: (value: Definite) => Term): Term {
    const outcome = this.each(value, (definite) => logical(holds(definite)));
    return outcome.kind === 'boolean' ? outcome.term : FALSE;
  }

  /** If this point is ever reached, the operator is run again as JavaScript. So nothing after it matters. */
  exit(reason: string): Value {
    if (this.guard === TRUE) refuse(reason);
    this.exits.push({ ...this.place, reason, when: this.guard });
    return never;
  }
}
