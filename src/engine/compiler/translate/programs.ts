// Translates the functions of each operator, with the arguments that the engine would give them. The names of the inputs
// are what the emitted loops go by: `value`, `id`, `message`, `hasMessage` and `total` at a vertex, and `src`, `dst`,
// `srcId`, `dstId` and `edge` at an edge.
import type { IdColumn } from '../../graph-data.ts';
import type { LoopOptions } from '../../messaging/loop.ts';
import type { MessageOptions } from '../../messaging/messenger.ts';
import type { EdgeMap, VertexMap } from '../../runtime/compiler.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import { pack } from '../../values/packed.ts';
import { hasOpaque, joinShapes, type Shape, shapeOf, variantsOf } from '../../values/shape.ts';
import { GrowingShape, haveSameContent, inputColumns, load } from './columns.ts';
import type { Evaluator } from './evaluator.ts';
import { type Merge, translateMerge } from './merge.ts';
import { isTruthy, toNumber } from './operators.ts';
import type { Exit } from './path.ts';
import { refuse } from './refusal.ts';
import { constant, input, not, type Term, TRUE } from './terms.ts';
import { choose, known, nothing, numeric, record, type Value } from './values.ts';

/** What the functions are given. `edge` makes the value of an edge. */
export interface Given {
  readonly ids: IdColumn;
  readonly values: Shape;
  edge(): Value;
}

export interface Mapping {
  readonly shape: Shape;
  readonly columns: readonly Term[];
  readonly exits: readonly Exit[];
}

export interface Applying extends Mapping {
  readonly isChanged: Term;
  readonly isSettled: Term;
}

export interface Send {
  readonly side: number;
  readonly when: Term;
  readonly columns: readonly Term[];
}

export interface Messaging {
  readonly shape: Shape;
  readonly sends: readonly Send[];
  readonly exits: readonly Exit[];
  readonly merge: Merge;
}

export interface LoopProgram {
  readonly values: Shape;
  /** Takes values of the shape that was given to the loop's own. In Pregel that is `vprog` with the initial message. */
  readonly first: Applying;
  readonly apply: Applying;
  readonly total?: Mapping;
  readonly messaging: Messaging;
}

const maxPasses = 8;

const given = (of: string, shape: Shape, isWritable = true): Value => load(shape, inputColumns(of, shape), isWritable);
const hasMessage = (): Term => input('hasMessage', 0, true);

function idOf(of: string, ids: IdColumn): Value {
  return ids instanceof Float64Array ? numeric(input(of)) : { kind: 'id', term: input(of), ids };
}

function tripletFields({ ids, values, edge }: Given, sides: number): [string, Value][] {
  const fields: [string, Value][] = [
    ['srcId', idOf('srcId', ids)],
    ['dstId', idOf('dstId', ids)],
    ['attr', edge()],
  ];
  if (sides & SRC) fields.push(['srcAttr', given('src', values, false)]);
  if (sides & DST) fields.push(['dstAttr', given('dst', values, false)]);
  return fields;
}

function mapping({ path }: Evaluator, compute: () => Value): Mapping {
  const into = new GrowingShape();
  const { result: columns, exits } = path.run(() => into.store(path, compute()));
  return { shape: into.shape, columns, exits };
}

/** The row of the other table is the input `message`. */
export function translateVertexMap(
  evaluator: Evaluator,
  map: VertexMap,
  ids: IdColumn,
  values: Shape,
  others: Shape,
): Mapping {
  return mapping(evaluator, () => {
    const [id, value] = [idOf('id', ids), given('value', values)];
    const call = (...args: Value[]): Value => evaluator.call(known(map.call), args);
    if (map.takes !== 'id, value, other') return map.takes === 'id, value' ? call(id, value) : call(value, id);
    const other = given('message', others);
    return evaluator.path.branch(
      hasMessage(),
      () => call(id, value, other),
      () => (map.keepsUnmatched ? given('value', values) : call(id, value, nothing)),
    );
  });
}

export function translateEdgeMap(evaluator: Evaluator, { call, takes, sides }: EdgeMap, graph: Given): Mapping {
  return mapping(evaluator, () =>
    evaluator.call(known(call), [
      takes === 'attr' ? graph.edge() : record('triplet', tripletFields(graph, sides), false),
    ]),
  );
}

/** Translates again and again, until a pass has found no new form of value or message. */
function untilStable<Result>(shapes: readonly GrowingShape[], pass: () => Result): Result {
  for (let passes = 0; passes < maxPasses; passes++) {
    const before = shapes.map(({ shape }) => shape);
    const result = pass();
    if (shapes.every(({ shape }, at) => shape === before[at])) return result;
  }
  return refuse('its values take too many forms');
}

type Options = MessageOptions<unknown, unknown, unknown>;

function messaging(
  evaluator: Evaluator,
  options: Options,
  sides: number,
  graph: Given,
  messages: GrowingShape,
): Messaging {
  const { path } = evaluator;
  const sends: Send[] = [];
  const sendTo = (side: number): Value => ({
    kind: 'method',
    call: ([message = nothing]) => {
      sends.push({ side, when: path.guard, columns: messages.store(path, message) });
      return nothing;
    },
  });
  const { exits } = path.run(() => {
    const fields = [...tripletFields(graph, sides), ['sendToSrc', sendTo(SRC)], ['sendToDst', sendTo(DST)]] as const;
    const returned = evaluator.call(known(options.sendMsg), [record('triplet', fields, false)]);
    path.each(returned, (value) => {
      const isList =
        value.kind === 'record' ? value.form === 'list' : value.kind === 'known' && Array.isArray(value.value);
      return isList ? path.exit('sendMsg returns a list') : nothing;
    });
  });
  const { shape } = messages;
  // So far nothing can be sent, and so there is nothing to try `mergeMsg` on.
  if (variantsOf(shape).length === 0)
    return { shape, sends, exits, merge: { columns: [input('a')], exits: [], isSum: false } };
  return { shape, sends, exits, merge: translateMerge(evaluator, options.mergeMsg, messages, shape) };
}

export function translateMessaging(evaluator: Evaluator, options: Options, sides: number, graph: Given): Messaging {
  const messages = new GrowingShape();
  return untilStable([messages], () => messaging(evaluator, options, sides, graph, messages));
}

export function translateLoop(evaluator: Evaluator, options: LoopOptions, sides: number, graph: Given): LoopProgram {
  const { path } = evaluator;
  const { initial, total, until } = options;
  const [values, messages] = [new GrowingShape(), new GrowingShape()];
  const id = idOf('id', graph.ids);
  const message = (): Value => {
    const received = given('message', messages.shape);
    return initial ? received : choose(hasMessage(), received, nothing);
  };

  const applying = (from: Shape, received: () => Value): Applying => {
    const { result, exits } = path.run(() => {
      const before = given('value', from, false);
      const sum = numeric(total ? input('total') : constant(0));
      const after = evaluator.call(known(options.vprog), [id, given('value', from), received(), sum]);
      const isSame = haveSameContent(path, before, after);
      // A vertex keeps a value that is equal to the new one, and that may have its fields in another order.
      const keepsOrder = hasRecordsToTellApart(joinShapes(from, values.shape));
      const columns = values.store(path, keepsOrder ? choose(isSame, before, after) : after);
      const copy = (): Value => {
        const stored = values.store(path, after);
        return load(values.shape, stored, true);
      };
      const isSettled = until
        ? path.test(evaluator.call(known(until), [given('value', from), copy()]), isTruthy)
        : TRUE;
      return { columns, isChanged: not(isSame), isSettled };
    });
    return { ...result, exits, shape: values.shape };
  };

  const widening = (): Applying => {
    const columns = values.store(path, given('value', graph.values));
    return { shape: values.shape, columns, exits: [], isChanged: TRUE, isSettled: TRUE };
  };
  const program = untilStable([values, messages], () => ({
    first: initial ? applying(graph.values, () => copyOf(initial.value)) : widening(),
    messaging: messaging(evaluator, options, sides, { ...graph, values: values.shape }, messages),
    total:
      total &&
      mapping(evaluator, () =>
        path.each(evaluator.call(known(total), [id, given('value', values.shape), message()]), (term) =>
          numeric(toNumber(term)),
        ),
      ),
    apply: applying(values.shape, message),
  }));
  return { ...program, values: values.shape };
}

function copyOf(value: unknown): Value {
  const shape = shapeOf(value);
  if (hasOpaque(shape)) refuse('initialMsg is not made of numbers and booleans');
  return load(
    shape,
    pack([value], shape).columns.map(([number]) => constant(number)),
    true,
  );
}

function hasRecordsToTellApart(shape: Shape): boolean {
  const records = variantsOf(shape).filter((variant) => variant.kind === 'record');
  return records.length > 1 || records.some(({ fields }) => fields.some(hasRecordsToTellApart));
}
