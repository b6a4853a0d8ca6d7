// Runs a function on terms in place of values. Calls are followed and records are taken apart on the way, so that only
// arithmetic is left. Anything whose meaning is in doubt is refused.
import type {
  AssignmentExpression,
  CallExpression,
  MemberExpression,
  Node,
  ObjectExpression,
  OptionalCallExpression,
  OptionalMemberExpression,
  UpdateExpression,
} from '@babel/types';
import { sourceOf } from '../../source/function-source.ts';
import { namesBoundBy } from '../../source/syntax.ts';
import { callLibrary } from './library.ts';
import { callCollection, readMember, writeMember } from './members.ts';
import { binary, isTruthy, unary } from './operators.ts';
import { Path } from './path.ts';
import { bind, keyOf } from './patterns.ts';
import { refuse } from './refusal.ts';
import { Scope } from './scope.ts';
import { Statements } from './statements.ts';
import { FALSE, not, TRUE } from './terms.ts';
import {
  asRecord,
  type Closure,
  inWords,
  isNullish,
  known,
  list,
  nothing,
  primitiveOf,
  record,
  type Value,
} from './values.ts';

type Member = MemberExpression | OptionalMemberExpression;

const maxCallDepth = 24;
const isMember = (node: Node): node is Member => node.type.endsWith('MemberExpression');

export class Evaluator {
  readonly path = new Path();
  private depth = 0;

  moveTo(node: Node, scope: Scope): void {
    this.path.countStep();
    this.path.place = { file: scope.source.filename, line: node.loc?.start.line };
  }

  call(callee: Value, args: readonly Value[], name?: string): Value {
    return this.path.each(callee, (called) => {
      if (called.kind === 'method') return called.call(args);
      if (called.kind === 'closure') return this.callClosure(called, args);
      if (called.kind !== 'known' || typeof called.value !== 'function') refuse(`it calls ${inWords(called)}`);
      const source = sourceOf(called.value);
      if (source) return this.callClosure({ kind: 'closure', node: source.node, scope: new Scope(source) }, args);
      return (
        callLibrary(this.path, called.value, args) ??
        refuse(`it calls ${name || called.value.name || 'a function of another package'}`)
      );
    });
  }

  evaluate(node: Node, scope: Scope): Value {
    const { path } = this;
    const part = (child: Node): Value => this.evaluate(child, scope);
    this.moveTo(node, scope);
    switch (node.type) {
      case 'NumericLiteral':
      case 'BooleanLiteral':
      case 'StringLiteral':
        return known(node.value);
      case 'NullLiteral':
        return known(null);
      case 'BigIntLiteral':
        return known(BigInt(node.value));
      case 'Identifier':
        return scope.read(node.name);
      case 'UnaryExpression':
        return unary(path, node.operator, part(node.argument));
      case 'BinaryExpression':
        return binary(path, node.operator, part(node.left), part(node.right));
      case 'LogicalExpression':
        return this.shortCircuit(node.operator, part(node.left), () => part(node.right));
      case 'ConditionalExpression':
        return path.branch(
          path.test(part(node.test), isTruthy),
          () => part(node.consequent),
          () => part(node.alternate),
        );
      case 'SequenceExpression':
        return node.expressions.map(part).at(-1) ?? nothing;
      case 'AssignmentExpression':
      case 'UpdateExpression':
        return this.assign(node, scope);
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.chain(node, scope, (value) => value);
      case 'CallExpression':
      case 'OptionalCallExpression':
        return this.evaluateCall(node, scope);
      case 'ObjectExpression':
        return this.makeRecord(node, scope);
      case 'ArrayExpression':
        return list(this.evaluateItems(node.elements, scope));
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        if (node.type === 'FunctionExpression' && node.id) refuse('it has a named function expression');
        return { kind: 'closure', node, scope };
      default:
        return refuse(`it uses ${unsupported[node.type] ?? 'syntax that is not compiled'}`);
    }
  }

  private callClosure({ node, scope: outer }: Closure, args: readonly Value[]): Value {
    const { path } = this;
    const { place } = path;
    const scope = outer.inner();
    this.moveTo(node, scope);
    if (node.async || node.generator) refuse('it is async or a generator');
    if (++this.depth > maxCallDepth) refuse('it calls itself');
    for (const name of node.params.flatMap(namesBoundBy)) scope.declare(name);
    node.params.forEach((parameter, at) => {
      bind(this, parameter, args[at] ?? nothing, scope, (name, value) => scope.initialise(name, value, path.guard));
    });
    const { body } = node;
    const result =
      body.type === 'BlockStatement' ? new Statements(this).runBody(body, scope) : this.evaluate(body, scope);
    // What goes wrong with the result of the outermost call is best found at that function.
    if (--this.depth === 0) this.moveTo(node, scope);
    else path.place = place;
    return result;
  }

  private shortCircuit(operator: string, left: Value, right: () => Value): Value {
    const { path } = this;
    const holds = path.test(left, operator === '??' ? (value) => (isNullish(value) ? TRUE : FALSE) : isTruthy);
    return path.branch(operator === '||' ? not(holds) : holds, right, () => path.each(left, (value) => value));
  }

  private keyOf({ computed, property }: Member, scope: Scope): Value {
    return !computed && property.type === 'Identifier' ? known(property.name) : this.evaluate(property, scope);
  }

  /** In `a?.b.c`, a missing `a` skips the whole rest of the chain. */
  private chain(node: Member, scope: Scope, rest: (value: Value) => Value): Value {
    const read = (object: Value): Value => rest(readMember(this.path, object, this.keyOf(node, scope)));
    const step = (object: Value): Value =>
      node.optional ? this.path.each(object, (value) => (isNullish(value) ? nothing : read(value))) : read(object);
    const { object } = node;
    const goesOn =
      node.type === 'OptionalMemberExpression' && object.type === node.type && !object.extra?.parenthesized;
    return goesOn ? this.chain(object, scope, step) : step(this.evaluate(object, scope));
  }

  private evaluateCall(node: CallExpression | OptionalCallExpression, scope: Scope): Value {
    const { path } = this;
    const { callee } = node;
    if (node.type === 'OptionalCallExpression') refuse('it has an optional call');
    const args = (): Value[] => this.evaluateItems(node.arguments, scope);
    if (!isMember(callee)) return this.call(this.evaluate(callee, scope), args());
    const owner = callee.object.type === 'Identifier' ? `${callee.object.name}.` : '';
    if (owner === 'console.') return path.exit('it logs');
    const name = !callee.computed && callee.property.type === 'Identifier' ? callee.property.name : undefined;
    return path.each(this.evaluate(callee.object, scope), (holder) => {
      if (holder.kind === 'record' && holder.form === 'list' && name === 'map') {
        const [map = nothing] = args();
        return list(
          [...holder.fields].map(([at]) =>
            this.call(map, [readMember(path, holder, known(at)), known(Number(at)), holder]),
          ),
        );
      }
      const method = readMember(path, holder, this.keyOf(callee, scope));
      const given = args();
      if (method.kind !== 'known' || holder.kind !== 'known') return this.call(method, given);
      // The transpiler writes the call of an imported function in this way.
      if (method.value === Function.prototype.call) return this.call(holder, given.slice(1));
      return callCollection(path, holder.value, method.value, given) ?? this.call(method, given, name && owner + name);
    });
  }

  private evaluateItems(nodes: readonly (Node | null)[], scope: Scope): Value[] {
    return nodes.flatMap((node) => {
      if (!node) refuse('it makes a list with a hole');
      if (node.type !== 'SpreadElement') return [this.evaluate(node, scope)];
      const spread = this.path.each(this.evaluate(node.argument, scope), (value) => asRecord(value));
      if (spread.kind !== 'record' || spread.form !== 'list') refuse('it spreads something other than one list');
      return [...spread.fields.values()];
    });
  }

  private makeRecord({ properties }: ObjectExpression, scope: Scope): Value {
    const { path } = this;
    const from = (at: number, fields: readonly (readonly [string, Value])[]): Value => {
      const part = properties[at];
      if (!part) return record('plain', fields);
      if (part.type === 'ObjectMethod') refuse('it makes an object with a method');
      if (part.type === 'SpreadElement') {
        return path.each(this.evaluate(part.argument, scope), (spread) => {
          const isEmpty = isNullish(spread) || spread.kind === 'boolean' || spread.kind === 'number';
          return from(at + 1, isEmpty ? fields : [...fields, ...asRecord(spread).fields]);
        });
      }
      return path.each(keyOf(this, part, scope), (key) => {
        const name = String((primitiveOf(key) ?? refuse('it sets a field whose name is not fixed')).value);
        if (name === '__proto__') refuse('it sets a prototype');
        return from(at + 1, [...fields, [name, this.evaluate(part.value, scope)]]);
      });
    };
    return from(0, []);
  }

  private assign(node: AssignmentExpression | UpdateExpression, scope: Scope): Value {
    const { path } = this;
    const target = node.type === 'UpdateExpression' ? node.argument : node.left;
    const field = isMember(target) && ([this.evaluate(target.object, scope), this.keyOf(target, scope)] as const);
    const read = (): Value => (field ? readMember(path, ...field) : this.evaluate(target, scope));
    const write = (value: Value): Value => {
      if (field) writeMember(path, ...field, value);
      else bind(this, target, value, scope, (name, part) => scope.assign(name, part, path.guard));
      return value;
    };
    if (node.type === 'UpdateExpression') {
      const before = unary(path, '+', read());
      const after = write(binary(path, node.operator[0], before, known(1)));
      return node.prefix ? after : before;
    }
    const operator = node.operator.slice(0, -1);
    const right = (): Value => this.evaluate(node.right, scope);
    if (['&&', '||', '??'].includes(operator)) return this.shortCircuit(operator, read(), () => write(right()));
    return write(operator ? binary(path, operator, read(), right()) : right());
  }
}

const unsupported: Partial<Record<Node['type'], string>> = {
  NewExpression: 'new',
  ThisExpression: 'this',
  TemplateLiteral: 'a template string',
  RegExpLiteral: 'a regular expression',
};
