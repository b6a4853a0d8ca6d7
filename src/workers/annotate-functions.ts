// Rewrites a script so that each of its functions is passed to `attachSource` as it is made. No line moves.
//
//   const damp = (x) => x * factor;
//   const damp = $source({ "damp": (x) => x * factor }["damp"], 0, ($i) => $i === 0 ? factor : void 0);
//
// The object literal gives the function the name that it would have had.
import { parse } from '@babel/parser';
import type { Function as FunctionNode, Node, ObjectMethod, ObjectProperty } from '@babel/types';
import { attachSource, type CaptureReader, type FunctionText } from '../engine/source/function-source.ts';
import { childrenOf, isFunction, namesBoundBy } from '../engine/source/syntax.ts';

/** The variable under which the rewritten code expects `attach`. */
export const attachName = '$superstepSource';

export interface AnnotatedCode {
  readonly code: string;
  attach(call: object, number: number, read: CaptureReader): object;
}

/** A callback of these, inside an operator's function, is made at every vertex or edge. The JIT removes it only if it is left alone. */
const listMethods = new Set(
  'map flatMap filter reduce forEach some every find findIndex sort toSorted from'.split(' '),
);
const endsWithExpression = /^(?:VariableDeclaration|(?:Expression|Return|Throw)Statement|Class(?:Private)?Property)$/;

/** `code` is JavaScript without imports and exports. */
export function annotateFunctions(code: string, filename: string): AnnotatedCode {
  const texts: FunctionText[] = [];
  const insertions: [position: number, text: string][] = [];
  const insert = (position: number | null | undefined, text: string): void =>
    void insertions.push([position ?? 0, text]);
  let lastArrowEnd: Node['end'];

  /** The arguments that follow the function in a call of `attach`. */
  const describe = (node: FunctionNode): string => {
    const own = [...node.params, node.type === 'FunctionExpression' ? (node.id ?? null) : null].flatMap(namesBoundBy);
    const names = [...new Set(namesIn(node))].filter((name) => name !== 'arguments' && !own.includes(name));
    const choices = names.map((name, position) => `${attachName}At === ${position} ? ${name} : `).join('');
    return `${texts.push({ node, filename, names }) - 1}, (${attachName}At) => ${choices}void 0`;
  };

  const visit = (node: Node, parent?: Node): void => {
    let closing = '';
    if (node.type === 'Program' || node.type === 'BlockStatement') {
      // Declarations are hoisted, and of several with one name the last counts.
      const declared = node.body.flatMap((part) => (part.type === 'FunctionDeclaration' ? [part] : []));
      for (const [name, part] of new Map(declared.map((part) => [part.id?.name, part])))
        insert(node.body[0].start, `;${attachName}(${name}, ${describe(part)});`);
    } else if (isFunctionExpression(node) && !isLeftAlone(node, parent)) {
      const name = inferredName(node, parent);
      insert(node.start, ` ${attachName}(${name ? `{ ${name}: ` : ''}`);
      closing = `${name ? ` }[${name}]` : ''}, ${describe(node)})`;
    } else if (node.type === 'ObjectMethod' && node.kind === 'method' && keyOf(node) && !usesSuper(node)) {
      insert(node.start, `${keyOf(node)}: ${attachName}({ `);
      closing = ` }[${keyOf(node)}], ${describe(node)})`;
    }
    for (const [, child] of childrenOf(node)) visit(child, node);
    if (closing) insert(node.end, closing);
    if (closing && node.type === 'ArrowFunctionExpression') lastArrowEnd = node.end;
    // An arrow function can end a statement that has no semicolon, where a call would run on into the next line.
    if (node.end === lastArrowEnd && endsWithExpression.test(node.type) && parent?.type !== 'ForStatement')
      insert(node.end, ';');
  };
  visit(parse(code, { allowReturnOutsideFunction: true, attachComment: false, errorRecovery: true }).program);

  insertions.sort(([a], [b]) => a - b);
  const pieces = insertions.map(([position, text], at) => code.slice(insertions[at - 1]?.[0] ?? 0, position) + text);
  return {
    code: pieces.join('') + code.slice(insertions.at(-1)?.[0] ?? 0),
    attach: (call, number, read) => attachSource(call, texts[number], read),
  };
}

function isFunctionExpression(node: Node): node is FunctionNode {
  return isFunction(node) && node.type.endsWith('Expression');
}

function isLeftAlone(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === 'NewExpression') return parent.callee === node;
  if (parent?.type !== 'CallExpression' || parent.callee.type !== 'MemberExpression') return false;
  const { property } = parent.callee;
  return property.type === 'Identifier' && listMethods.has(property.name);
}

/** As a string literal. */
function keyOf({ key, computed }: ObjectMethod | ObjectProperty): string | undefined {
  const name = key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : undefined;
  return computed || name === '__proto__' ? undefined : JSON.stringify(name);
}

/** As a string literal. */
function inferredName(node: Node, parent: Node | undefined): string | undefined {
  if (parent?.type === 'ObjectProperty') return parent.value === node ? keyOf(parent) : undefined;
  const isAssigned = parent?.type === 'AssignmentExpression' || parent?.type === 'AssignmentPattern';
  const target = parent?.type === 'VariableDeclarator' ? parent.id : isAssigned ? parent.left : undefined;
  return target?.type === 'Identifier' && target.name !== '__proto__' ? JSON.stringify(target.name) : undefined;
}

/** A method that is moved into another object would find another `super`. */
function usesSuper(node: Node): boolean {
  return node.type === 'Super' || childrenOf(node).some(([, child]) => usesSuper(child));
}

/** The identifiers that stand for variables, and not for fields or labels. */
function namesIn(node: Node): string[] {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'PrivateName' || node.type === 'MetaProperty') return [];
  const isComputed = 'computed' in node && node.computed;
  return childrenOf(node).flatMap(([field, child]) =>
    field === 'label' || (!isComputed && (field === 'key' || field === 'property')) ? [] : namesIn(child),
  );
}
