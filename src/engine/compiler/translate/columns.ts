// Between the values that a function sees and the columns that hold them. `values/packed.ts` has the same layout.
import {
  booleanShape,
  emptyShape,
  hasOpaque,
  isSameVariant,
  joinShapes,
  numberShape,
  type RecordForm,
  type Shape,
  shapeOf,
  variantsOf,
  widthOf,
} from '../../values/shape.ts';
import { areIdentical, isTruthy, toNumber } from './operators.ts';
import type { Path } from './path.ts';
import { refuse } from './refusal.ts';
import { and, apply, constant, FALSE, input, select, type Term, TRUE } from './terms.ts';
import {
  asRecord,
  choose,
  type Definite,
  inWords,
  known,
  logical,
  never,
  nothing,
  numeric,
  primitiveOf,
  record,
  type Value,
} from './values.ts';

const maxWidth = 64;
const maxDepth = 2;

export function inputColumns(of: string, shape: Shape): Term[] {
  return Array.from({ length: widthOf(shape) }, (_, column) => input(of, column));
}

/** Only the outermost record can be writable. Two inner ones might be one object in JavaScript. */
export function load(shape: Shape, columns: readonly Term[], isWritable: boolean, name = 'a value'): Value {
  const [first, ...rest] = columns;
  switch (shape.kind) {
    case 'number':
      return numeric(first);
    case 'boolean':
      return logical(apply('equal', first, constant(1)));
    case 'constant':
      return known(shape.value);
    case 'opaque':
      return { kind: 'opaque', reason: `it uses ${name} that is not made of numbers and booleans` };
    case 'union':
      return shape.variants.reduceRight(
        (later: Value, variant, at) =>
          choose(apply('equal', first, constant(at)), load(variant, rest, isWritable), later),
        never,
      );
    case 'record': {
      const left = [...columns];
      const fields = shape.fields.map((field, at) => {
        const fieldName = shape.names[at];
        return [fieldName, load(field, left.splice(0, widthOf(field)), false, `a field ${fieldName}`)] as const;
      });
      return record(shape.form, fields, isWritable && shape.form !== 'row');
    }
  }
}

/** A captured object counts as the record that it is. */
function storable(value: Definite): Definite {
  if (value.kind === 'number' || value.kind === 'boolean') return value;
  const fixed = primitiveOf(value);
  if (fixed && shapeOf(fixed.value).kind === 'opaque') refuse(`it uses ${inWords(value)} as a value`);
  return fixed ? value : asRecord(value);
}

function shapeOfDefinite(path: Path, value: Definite, depth: number): Shape {
  if (value.kind === 'known') return shapeOf(value.value);
  if (value.kind !== 'record') return value.kind === 'number' ? numberShape : booleanShape;
  if (depth > maxDepth) refuse('its values are nested too deeply');
  const fields = [...value.fields.values()].map((field) => shapeOfValue(path, field, depth + 1));
  return { kind: 'record', form: value.form as RecordForm, names: [...value.fields.keys()], fields };
}

function shapeOfValue(path: Path, value: Value, depth = 0): Shape {
  let shape = emptyShape;
  path.each(value, (definite) => {
    shape = joinShapes(shape, shapeOfDefinite(path, storable(definite), depth));
    return nothing;
  });
  return shape;
}

function columnsOf(path: Path, value: Value, shape: Shape): Term[] {
  let columns: Term[] | undefined;
  const zeros = new Array<Term>(widthOf(shape)).fill(constant(0));
  path.each(value, (definite) => {
    const own = storable(definite);
    const variants = variantsOf(shape);
    const ownShape = shapeOfDefinite(path, own, 0);
    const at = variants.findIndex((variant) => isSameVariant(variant, ownShape));
    const variant = variants[at];
    const terms = shape.kind === 'union' ? [constant(at)] : [];
    if (own.kind === 'record' && variant.kind === 'record')
      terms.push(...[...own.fields.values()].flatMap((field, i) => columnsOf(path, field, variant.fields[i])));
    else if (own.kind !== 'known') terms.push(toNumber(own));
    const earlier = columns;
    columns = zeros.map((zero, i) => (earlier ? select(path.guard, terms[i] ?? zero, earlier[i]) : (terms[i] ?? zero)));
    return nothing;
  });
  return columns ?? zeros;
}

/** The shape of all that is stored in one place, such as the messages. It grows until it holds everything. */
export class GrowingShape {
  shape = emptyShape;

  store(path: Path, value: Value): Term[] {
    this.shape = joinShapes(this.shape, shapeOfValue(path, value));
    if (hasOpaque(this.shape) || widthOf(this.shape) > maxWidth) refuse('its values take too many forms');
    return columnsOf(path, value, this.shape);
  }
}

/** `equalValues`. */
export function haveSameContent(path: Path, a: Value, b: Value): Term {
  const same = path.eachPair(a, b, (first, second) => {
    const [x, y] = [storable(first), storable(second)];
    if (x.kind !== 'record' || y.kind !== 'record') return logical(areIdentical(x, y, 'same'));
    if ((x.form === 'list') !== (y.form === 'list') || x.fields.size !== y.fields.size) return logical(FALSE);
    const fields = [...x.fields].map(([name, field]) => {
      const other = y.fields.get(name);
      return other ? haveSameContent(path, field, other) : FALSE;
    });
    return logical(fields.reduce(and, TRUE));
  });
  return path.test(same, isTruthy);
}
