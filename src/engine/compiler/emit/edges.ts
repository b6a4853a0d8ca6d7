// The routines that run a user's function on edges. They go through ranges of edges that leave one source, in the arrays
// `sources`, `starts` and `ends`, and compute whatever depends only on the source once for each range.
import type { EdgeDirection } from '../../edge.ts';
import { SRC } from '../../storage/edge-partition.ts';
import type { Exit } from '../translate/path.ts';
import type { Mapping, Messaging } from '../translate/programs.ts';
import { and, FALSE, type Input, or, partsOf, type Term, TRUE } from '../translate/terms.ts';
import { both, type Code, either, float, I32, int, isZero, op, when } from './instructions.ts';
import { addUp, combineAndList } from './messages.ts';
import type { WriteRoutine } from './module.ts';
import { increment, type Routine } from './routine.ts';
import { TermWriter } from './term-writer.ts';

const NEEDS_ACTIVE_SRC = 1;
const NEEDS_ACTIVE_DST = 2;
const NEEDS_ONE_ACTIVE = 4;

/** The `option` of a scan. */
export const scanOptions: Record<EdgeDirection | 'all', number> = {
  all: 0,
  out: NEEDS_ACTIVE_SRC,
  in: NEEDS_ACTIVE_DST,
  both: NEEDS_ACTIVE_SRC | NEEDS_ACTIVE_DST,
  either: NEEDS_ONE_ACTIVE,
};

/** Positions in the array `counts`. */
export const scanCounts = { scanned: 0, evaluated: 1, messages: 2, crossing: 3 } as const;

/** The input `edgeOfSrc` is a value that all edges of a source have alike. */
export function termsOfSource(terms: readonly Term[]): Set<Term> {
  const found = new Set<Term>();
  for (const term of partsOf(terms)) {
    const isOfSource =
      term.op === 'input'
        ? ['src', 'srcId', 'edgeOfSrc'].includes(term.input.of)
        : term.args.every((arg) => found.has(arg));
    if (isOfSource) found.add(term);
  }
  return found;
}

function reader(routine: Routine, src: Code, dst: Code, edge: Code): (input: Input) => Code {
  return ({ of, column }) => {
    if (of === 'srcId' || of === 'dstId') return routine.numbers('localId').at(of === 'srcId' ? src : dst);
    if (of === 'src' || of === 'dst') return routine.numbers(`replica.${column}`).at(of === 'src' ? src : dst);
    return routine.numbers(`${of}.${column}`).at(of === 'edge' ? edge : src);
  };
}

/** Gives the code of a loop over the edges of the range. */
type EachEdge = (body: (terms: TermWriter, dst: Code, edge: Code) => Code) => Code;

function eachRange(
  routine: Routine,
  needed: readonly Term[],
  body: (terms: TermWriter, src: Code, eachEdge: EachEdge, size: Code) => Code,
): Code {
  return routine.forRange(routine.from, routine.to, (range) =>
    routine.with(routine.ints('sources').at(range), (src) =>
      routine.with(routine.ints('ends').at(range), (end) => {
        const start = routine.ints('starts').at(range);
        const terms = new TermWriter(routine, reader(routine, src, [], []));
        const eachEdge: EachEdge = (perEdge) => {
          const outer = terms.inner();
          return [
            outer.compute([...termsOfSource(needed)]),
            routine.forRange(start, end, (edge) =>
              routine.with(routine.ints('dst').at(edge), (dst) =>
                perEdge(outer.inner(reader(routine, src, dst, edge)), dst, edge),
              ),
            ),
          ];
        };
        return body(terms, src, eachEdge, [end, start, op.i32.subtract]);
      }),
    ),
  );
}

export function termsOfSends({ sends, exits }: Messaging): Term[] {
  return [...sends.flatMap(({ when, columns }) => [when, ...columns]), ...exits.map(({ when }) => when)];
}

/** A condition on the source without which nothing happens on its edges. */
function isOfInterest(messaging: Messaging): Term {
  const ofSource = termsOfSource(termsOfSends(messaging));
  const weakened = new Map<Term, Term>();
  for (const term of partsOf(termsOfSends(messaging))) {
    const [a = TRUE, b = TRUE] = term.args.map((arg) => weakened.get(arg));
    weakened.set(term, ofSource.has(term) ? term : term.op === 'and' ? and(a, b) : term.op === 'or' ? or(a, b) : TRUE);
  }
  return [...messaging.sends, ...messaging.exits].map(({ when }) => weakened.get(when) as Term).reduce(or, FALSE);
}

export interface ScanKind {
  /** Whether it keeps the outbox's list. Otherwise the merge must be a sum. */
  readonly lists: boolean;
  /** Whether it fills `counts` for the trace. It then needs the partition's number after them. */
  readonly counts: boolean;
}

/** The send phase. */
export const scanEdges =
  (messaging: Messaging, exits: readonly Exit[], kind: ScanKind): WriteRoutine =>
  (routine) => {
    const active = routine.bytes('active');
    const combine = kind.lists ? combineAndList(routine, messaging, exits) : addUp(routine, messaging);
    const counters = kind.counts
      ? Object.values(scanCounts).map((at) => routine.lasting(routine.ints('counts'), at))
      : [];
    const count = (name: keyof typeof scanCounts, amount = (): Code => int(1)): Code =>
      kind.counts ? increment(counters[scanCounts[name]], amount()) : [];
    const crosses = (to: Code): Code => [
      routine.ints('owner').at(to),
      routine.ints('counts').at(int(counters.length)),
      op.i32.unequal,
    ];

    const sendTo = (terms: TermWriter, to: Code, columns: readonly Term[]): Code => {
      const computing = terms.compute(columns);
      const message = columns.map((column) => terms.get(column));
      // A sum stays -0 only if all that is added is -0, so no other message needs a mark.
      const marking = kind.lists
        ? []
        : when([message[0], float(0), op.f64.equal], routine.bytes('hasMessage').put(to, int(1)));
      return [computing, combine(to, message), marking, count('messages'), count('crossing', () => crosses(to))];
    };
    const onEdge = (terms: TermWriter, src: Code, dst: Code): Code => [
      count('evaluated'),
      terms.checkExits(messaging.exits, exits),
      messaging.sends.map((send) =>
        when(terms.value(send.when), sendTo(terms.inner(), send.side === SRC ? src : dst, send.columns)),
      ),
    ];
    const needs = (bit: number): Code => both(routine.option, int(bit));

    return eachRange(routine, termsOfSends(messaging), (terms, src, eachEdge, size) => {
      const ifIdle = (bit: number): Code => when(needs(bit), isZero(active.at(src)), int(0), I32);
      const scanning = (): Code =>
        when(
          either(needs(NEEDS_ACTIVE_DST), ifIdle(NEEDS_ONE_ACTIVE)),
          eachEdge((inner, dst) => when(active.at(dst), onEdge(inner, src, dst))),
          eachEdge((inner, dst) => onEdge(inner, src, dst)),
        );
      return [
        count('scanned', () => size),
        when(
          isZero(ifIdle(NEEDS_ACTIVE_SRC)),
          when(terms.value(kind.counts ? TRUE : isOfInterest(messaging)), scanning()),
        ),
      ];
    });
  };

export const termsOfMapping = ({ columns, exits }: Mapping): Term[] => [...columns, ...exits.map(({ when }) => when)];

/** Fills the arrays `result.0` and so on: by source if `isBySource`, and otherwise by edge. */
export const mapEdges =
  (mapping: Mapping, isBySource: boolean): WriteRoutine =>
  (routine) => {
    const storeAt = (terms: TermWriter, position: Code): Code => [
      terms.checkExits(mapping.exits, mapping.exits),
      mapping.columns.map((term, column) => routine.numbers(`result.${column}`).put(position, terms.value(term))),
    ];
    return eachRange(routine, termsOfMapping(mapping), (terms, src, eachEdge) =>
      isBySource ? storeAt(terms, src) : eachEdge((inner, _dst, edge) => storeAt(inner, edge)),
    );
  };
