import type { Node, Statement, SwitchStatement, VariableDeclaration } from '@babel/types';
import { childrenOf, isFunction, namesBoundBy } from '../../source/syntax.ts';
import type { Evaluator } from './evaluator.ts';
import { binary, isTruthy } from './operators.ts';
import { bind } from './patterns.ts';
import { refuse } from './refusal.ts';
import type { Scope } from './scope.ts';
import { and, FALSE, not, or, type Term } from './terms.ts';
import { choose, never, nothing, type Value } from './values.ts';

const declaredBy = ({ declarations }: VariableDeclaration): string[] =>
  declarations.flatMap(({ id }) => namesBoundBy(id));

/** The names declared with `var`, which belong to the whole function. */
function hoistedIn(node: Node): string[] {
  if (isFunction(node) || node.type.endsWith('Expression')) return [];
  if (node.type === 'VariableDeclaration') return node.kind === 'var' ? declaredBy(node) : [];
  return childrenOf(node).flatMap(([, child]) => hoistedIn(child));
}

/** The statements of one call of a function. A `return` or a `break` makes the guard false for what follows. */
export class Statements {
  private readonly evaluator: Evaluator;
  private readonly returns: { readonly when: Term; readonly value: Value }[] = [];
  /** The condition under which the innermost `switch` has been left with `break`. */
  private broken = FALSE;

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  /** `scope` holds the parameters. Gives what the function returns. */
  runBody(body: Statement, parameters: Scope): Value {
    const { path } = this.evaluator;
    const { guard } = path;
    const scope = parameters.inner();
    for (const name of hoistedIn(body)) {
      if (parameters.has(name)) refuse(`it declares its parameter ${name} again`);
      scope.declare(name);
      scope.initialise(name, nothing, guard);
    }
    if (body.type === 'BlockStatement') this.runAll(body.body, this.declareAll(body.body, scope));
    const last = path.guard === FALSE ? never : nothing;
    path.guard = guard;
    return this.returns.reduceRight((later, { when, value }) => choose(when, value, later), last);
  }

  /** A name belongs to its block from the block's start. */
  private declareAll(statements: readonly Statement[], scope: Scope): Scope {
    for (const node of statements) {
      if (node.type === 'ClassDeclaration') refuse('it declares a class');
      if (node.type === 'VariableDeclaration' && node.kind !== 'var')
        for (const name of declaredBy(node)) scope.declare(name, node.kind !== 'let');
      if (node.type === 'FunctionDeclaration' && node.id) {
        scope.declare(node.id.name);
        scope.initialise(node.id.name, { kind: 'closure', node, scope }, this.evaluator.path.guard);
      }
    }
    return scope;
  }

  private runAll(statements: readonly Statement[], scope: Scope): void {
    for (const node of statements) if (this.evaluator.path.guard !== FALSE) this.run(node, scope);
  }

  private run(node: Statement, scope: Scope): void {
    const { evaluator } = this;
    const { path } = evaluator;
    evaluator.moveTo(node, scope);
    switch (node.type) {
      case 'EmptyStatement':
      case 'FunctionDeclaration':
        break;
      case 'ExpressionStatement':
        evaluator.evaluate(node.expression, scope);
        break;
      case 'BlockStatement':
        this.runAll(node.body, this.declareAll(node.body, scope.inner()));
        break;
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          if (!init && node.kind === 'var') continue;
          bind(evaluator, id, init ? evaluator.evaluate(init, scope) : nothing, scope, (name, value) =>
            scope[node.kind === 'var' ? 'assign' : 'initialise'](name, value, path.guard),
          );
        }
        break;
      case 'IfStatement': {
        const side = (part: Statement | null | undefined) => (): Value => {
          if (part) this.run(part, scope);
          return nothing;
        };
        path.branch(
          path.test(evaluator.evaluate(node.test, scope), isTruthy),
          side(node.consequent),
          side(node.alternate),
        );
        break;
      }
      case 'SwitchStatement':
        this.runSwitch(node, scope);
        break;
      case 'BreakStatement':
        this.broken = or(this.broken, path.guard);
        path.guard = FALSE;
        break;
      case 'ReturnStatement': {
        const value = node.argument ? evaluator.evaluate(node.argument, scope) : nothing;
        this.returns.push({ value, when: path.guard });
        path.guard = FALSE;
        break;
      }
      case 'ThrowStatement':
        path.exit('it throws an error');
        path.guard = FALSE;
        break;
      default:
        refuse(
          /For|While/.test(node.type)
            ? 'it has a loop'
            : `it has a ${node.type.replace('Statement', '').toLowerCase()} statement`,
        );
    }
  }

  private runSwitch({ discriminant, cases }: SwitchStatement, scope: Scope): void {
    const { evaluator, broken } = this;
    const { path } = evaluator;
    if (cases.some(({ consequent }) => consequent.some(({ type }) => type.endsWith('Declaration'))))
      refuse('it declares a variable in a case without braces');
    const value = evaluator.evaluate(discriminant, scope);
    const [entered, numReturns] = [path.guard, this.returns.length];
    const entries = cases.map(({ test }) => {
      if (!test) return undefined;
      const matches = path.test(binary(path, '===', value, evaluator.evaluate(test, scope)), isTruthy);
      const entry = and(path.guard, matches);
      path.guard = and(path.guard, not(matches));
      return entry;
    });
    const unmatched = path.guard;
    [path.guard, this.broken] = [FALSE, entries.includes(undefined) ? FALSE : unmatched];
    cases.forEach(({ consequent }, at) => {
      path.guard = or(path.guard, entries[at] ?? unmatched);
      this.runAll(consequent, scope);
    });
    // Without a return, all that enters comes out again, and the shorter condition says so.
    path.guard = this.returns.length === numReturns ? entered : or(path.guard, this.broken);
    this.broken = broken;
  }
}
