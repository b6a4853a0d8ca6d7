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
  readonly declarations?: readonly Node[];
  readonly declaration?: Node;
  readonly init?: Node;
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

/** A node, and then its ancestors. */
type Path = readonly Node[];

/** Without a name, the use is not understood: the parameters are passed on whole, or their variable's name is reused. */
interface Use {
  readonly name?: string;
  /** The script has a default for it, or asks whether it is there. */
  readonly isOptional?: boolean;
}

const definers = ['definePregel', 'defineClassicPregel', 'defineGas'];

export function warningsAboutParams(module: Module, filename: string, given: readonly string[]): string[] {
  const uses = usesIn(module.body as readonly Node[]);
  const names = [...new Set(uses.map(({ name }) => name))];
  if (!names.every((name) => name !== undefined)) return [];
  const isOptional = (name: string): boolean => uses.some((use) => use.name === name && use.isOptional);
  const missing = names.filter((name) => !given.includes(name) && !isOptional(name));
  const unread = given.filter((name) => !names.includes(name));
  return [
    ...missing.map((name) => `${filename} reads the parameter ${name}, but there is no --param ${name}=….`),
    ...unread.map((name) => `${filename} never reads --param ${name}.`),
  ];
}

function usesIn(statements: readonly Node[]): Use[] {
  const declared = statements.flatMap((statement) => statement.declarations ?? statement);
  const resolved = (node?: Node): Node | undefined => {
    const found = node?.type === 'Identifier' ? declared.find(({ id }) => id?.name === node.name) : undefined;
    return found?.init ?? found ?? node;
  };
  const exported = resolved(statements.find(({ type }) => type === 'ExportDefaultDeclaration')?.declaration);
  const isDefined = definers.includes(exported?.callee?.name ?? '');
  const entry = isDefined ? resolved(exported?.arguments?.[0]) : exported;
  const body = entry?.body;
  if (!entry?.params || !body || entry.params.some(({ type }) => type === 'RestElement')) return [{}];
  const mentions = (variable?: Node): Path[] => (variable?.name ? pathsTo(variable.name, [body, entry]) : []);

  const destructured = (pattern: Node): Use[] =>
    pattern.properties?.map(({ key, computed, value }) => ({
      name: computed ? undefined : key?.name,
      isOptional: value?.type === 'AssignmentPattern' || mentions(value).some(asksWhether),
    })) ?? [{}];
  const params = entry.params[isDefined ? 0 : 1];
  if (params && params.type !== 'Identifier') return destructured(params);
  return mentions(params).flatMap(([node, parent, grandparent]) => {
    if (parent.init === node && parent.id) return destructured(parent.id);
    if (parent.object !== node || parent.computed) return {};
    return { name: parent.property?.name, isOptional: asksWhether([parent, grandparent]) };
  });
}

function pathsTo(identifier: string, path: Path): Path[] {
  const [node] = path;
  if (node.type === 'Identifier' && node.name === identifier) return [path];
  const children: Node[] = Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === 'string');
  return children.flatMap((child) => pathsTo(identifier, [child, ...path]));
}

/** As `read ?? 0`, `!read`, `read?.x`, `if (read)` and `read === undefined` do. */
function asksWhether([read, parent]: Path): boolean {
  return (
    ['LogicalExpression', 'OptionalMemberExpression'].includes(parent.type) ||
    ['!', 'typeof'].includes(parent.operator ?? '') ||
    parent.test === read ||
    [parent.left, parent.right].some((side) => side?.name === 'undefined' || side?.type === 'NullLiteral')
  );
}
