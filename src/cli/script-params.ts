// A script declares no parameters, so a missing or misspelt --param would give a wrong answer in silence. This reads
// from its syntax which it uses, before the graph is read or Spark is started. Where that is unclear, it says nothing.
import type { parse } from '@babel/parser';

type Module = ReturnType<typeof parse>['program'];

/** A node of Babel's tree. Its other fields depend on its type. */
interface Node {
  readonly type: string;
  readonly name?: string;
  readonly operator?: string;
  readonly computed?: boolean;
  readonly params?: readonly Node[];
  readonly arguments?: readonly Node[];
  readonly properties?: readonly Node[];
  readonly declaration?: Node;
  readonly callee?: Node;
  readonly object?: Node;
  readonly property?: Node;
  readonly key?: Node;
  readonly value?: Node;
  readonly left?: Node;
  readonly right?: Node;
  readonly test?: Node;
  readonly id?: Node;
  readonly body?: Node;
}

/** Without a name, the script uses its parameters as a whole, and may read any. */
interface Use {
  readonly name?: string;
  /** The script has a default for it, or asks whether it is there. */
  readonly isOptional?: boolean;
}

const definers = ['definePregel', 'defineClassicPregel', 'defineGas'];

export function doubtsAboutParams(module: Module, filename: string, given: readonly string[]): string[] {
  const uses = usesIn(module);
  const names = new Set(uses.map(({ name }) => name));
  const isOptional = (name: string): boolean => uses.some((use) => use.name === name && use.isOptional);
  const missing = [...names].filter((name) => name !== undefined && !given.includes(name) && !isOptional(name));
  const unread = names.has(undefined) ? [] : given.filter((name) => !names.has(name));
  return [
    ...missing.map((name) => `${filename} reads the parameter ${name}, but there is no --param ${name}=….`),
    ...unread.map((name) => `${filename} never reads --param ${name}.`),
  ];
}

function usesIn(module: Module): Use[] {
  const exported = (module.body as readonly Node[]).find(
    ({ type }) => type === 'ExportDefaultDeclaration',
  )?.declaration;
  const isDefined = definers.includes(exported?.callee?.name ?? '');
  const entry = isDefined ? exported?.arguments?.[0] : exported;
  if (!entry?.params || !entry.body || entry.params.some(({ type }) => type === 'RestElement')) return [{}];
  const params = entry.params[isDefined ? 0 : 1];
  if (!params) return [];
  return params.type === 'Identifier' ? usesOf(params.name, entry.body, [entry]) : usesInPattern(params);
}

function usesInPattern(pattern: Node): Use[] {
  if (!pattern.properties) return [{}];
  // What becomes of the variable is not followed, so only a default shows that it may be absent.
  return pattern.properties.map(({ key, computed, value }) =>
    computed ? {} : { name: key?.name, isOptional: value?.type === 'AssignmentPattern' },
  );
}

/** `path` holds the node's ancestors, nearest first. */
function usesOf(variable: string | undefined, node: Node, path: readonly Node[]): Use[] {
  if (node.type === 'Identifier' && node.name === variable) {
    const [parent, grandparent] = path;
    if (parent.type === 'VariableDeclarator' && parent.id) return usesInPattern(parent.id);
    if (parent.object !== node || parent.computed) return [{}];
    return [{ name: parent.property?.name, isOptional: asksWhether(grandparent, parent) }];
  }
  const children: Node[] = Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === 'string');
  return children.flatMap((child) => usesOf(variable, child, [node, ...path]));
}

/** As `read ?? 0`, `!read`, `read?.x`, `if (read)` and `read === undefined` do. */
function asksWhether(parent: Node, read: Node): boolean {
  return (
    ['LogicalExpression', 'OptionalMemberExpression'].includes(parent.type) ||
    ['!', 'typeof'].includes(parent.operator ?? '') ||
    parent.test === read ||
    [parent.left, parent.right].some((side) => side?.name === 'undefined' || side?.type === 'NullLiteral')
  );
}
