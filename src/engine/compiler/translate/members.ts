// Reading and writing the fields of records, and looking things up in captured collections.
import { areIdentical } from './operators.ts';
import type { Path } from './path.ts';
import { refuse } from './refusal.ts';
import { apply, callHost, constant, FALSE, type Term, TRUE } from './terms.ts';
import {
  choose,
  type Definite,
  fixedField,
  inWords,
  isNullish,
  known,
  logical,
  nothing,
  numeric,
  primitiveOf,
  type RecordValue,
  type Value,
} from './values.ts';

export function readMember(path: Path, object: Value, key: Value): Value {
  return path.eachPair(object, key, (holder, field) => {
    if (isNullish(holder)) return path.exit(`it reads a field of ${inWords(holder)}`);
    const fixed = primitiveOf(field);
    if (!fixed) return readItem(holder, field);
    const name = String(fixed.value);
    if (holder.kind === 'known') return fixedField(holder.value, name);
    return holder.kind === 'record' ? readField(holder, name) : refuse(`it reads ${name} of ${inWords(holder)}`);
  });
}

function readField({ form, fields }: RecordValue, name: string): Value {
  const found = fields.get(name);
  if (found) return found;
  if (form === 'list' && name === 'length') return known(fields.size);
  if (form === 'triplet' || name in (form === 'list' ? [] : {}))
    refuse(`it uses ${name} of a ${form === 'plain' ? 'record' : form}`);
  return nothing;
}

/** For a position that differs from call to call. */
function readItem(holder: Definite, position: Definite): Value {
  if (holder.kind === 'record' && holder.form === 'list' && position.kind === 'number') {
    return [...holder.fields.values()].reduce<Value>(
      (other, item, at) => choose(areIdentical(position, known(at)), item, other),
      nothing,
    );
  }
  const items = holder.kind === 'known' ? holder.value : undefined;
  if (!(Array.isArray(items) || ArrayBuffer.isView(items)) || position.kind !== 'number')
    refuse(`it looks up a field of ${inWords(holder)} whose name is not fixed`);
  return lookUp(
    position,
    (at) => (items as unknown[])[at as number],
    Array.isArray(items) ? items : [(items as Uint8Array)[0]],
  );
}

/** Asks a captured collection at run time. `possible` is all that it can answer, besides `undefined`. */
function lookUp(key: Definite, get: (key: unknown) => unknown, possible: Iterable<unknown>): Value {
  for (const item of possible) if (typeof item !== 'number') refuse('it looks up something other than a number');
  const isFound = ask(key, (given) => get(given) !== undefined);
  return choose(isFound, numeric(callWith(key, (given) => Number(get(given)))), nothing);
}

function callWith(key: Definite, call: (key: unknown) => number): Term {
  if (key.kind === 'id') return callHost((position) => call(key.ids[position]), key.term);
  return key.kind === 'number' ? callHost(call, key.term) : refuse(`it looks up ${inWords(key)}`);
}

function ask(key: Definite, holds: (key: unknown) => boolean): Term {
  const fixed = primitiveOf(key);
  if (fixed) return holds(fixed.value) ? TRUE : FALSE;
  return apply(
    'equal',
    callWith(key, (given) => Number(holds(given))),
    constant(1),
  );
}

/** `includes`, `has` and `get` of a captured collection. Nothing for any other method. */
export function callCollection(
  path: Path,
  holder: unknown,
  method: unknown,
  args: readonly Value[],
): Value | undefined {
  const isTest = [Array.prototype.includes, Set.prototype.has, Map.prototype.has].some((test) => test === method);
  if (args.length !== 1 || !(isTest || method === Map.prototype.get)) return undefined;
  if (!(Array.isArray(holder) || holder instanceof Set || holder instanceof Map)) return undefined;
  const call = (key: unknown): unknown => Reflect.apply(method as () => unknown, holder, [key]);
  return path.each(args[0], (key) =>
    isTest ? logical(ask(key, (given) => call(given) === true)) : lookUp(key, call, holder.values()),
  );
}

export function writeMember(path: Path, object: Value, key: Value, value: Value): void {
  path.eachPair(object, key, (holder, field) => {
    if (holder.kind !== 'record' || !holder.isWritable) refuse(`it changes ${inWords(holder)} that is not its own`);
    const name = String((primitiveOf(field) ?? refuse('it sets a field whose name is not fixed')).value);
    const before = holder.fields.get(name) ?? refuse(`it adds the field ${name} to ${inWords(holder)}`);
    holder.fields.set(name, choose(path.guard, value, before));
    holder.wasWritten = true;
    return nothing;
  });
}
