import { type Term, TRUE } from './terms.ts';

const maxGuesses = 100;

/**
 * Whether some outcome of its comparisons makes a condition true. That is how `msg === undefined ? 0 : msg.sum` is known
 * never to read a field of `undefined`. When the search takes too long the answer is yes, which is always safe.
 */
export function canHold(condition: Term): boolean {
  const assumed = new Map<Term, boolean>();
  let guesses = 0;

  /** The outcome, or a comparison that it still depends on. */
  const outcomeOf = (term: Term, seen: Map<Term, boolean | Term>): boolean | Term => {
    if (term.op === 'constant') return term === TRUE;
    if (term.op !== 'and' && term.op !== 'or' && term.op !== 'not') return assumed.get(term) ?? term;
    let outcome = seen.get(term);
    if (outcome !== undefined) return outcome;
    const [a, b] = term.args.map((arg) => outcomeOf(arg, seen));
    const decisive = term.op === 'or';
    if (term.op === 'not') outcome = typeof a === 'boolean' ? !a : a;
    else outcome = a === decisive || b === decisive ? decisive : typeof a === 'boolean' ? b : a;
    seen.set(term, outcome);
    return outcome;
  };

  const search = (): boolean => {
    const open = outcomeOf(condition, new Map());
    if (typeof open === 'boolean') return open;
    if (++guesses > maxGuesses) return true;
    for (const guess of [true, false]) {
      assumed.set(open, guess);
      if (search()) return true;
    }
    assumed.delete(open);
    return false;
  };
  return search();
}
