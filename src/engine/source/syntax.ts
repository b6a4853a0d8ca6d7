import type { Function as FunctionNode, Node } from '@babel/types';

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** The nodes directly under a node, each with the name of the field that holds it. */
export function childrenOf(node: Node): [field: string, child: Node][] {
  return Object.entries(node).flatMap(([field, value]) =>
    [value as unknown]
      .flat()
      .filter(isNode)
      .map((child): [string, Node] => [field, child]),
  );
}

export function isFunction(node: Node): node is FunctionNode {
  return 'params' in node && 'body' in node;
}

/** The variables that a parameter or the left side of a declaration introduces. */
export function namesBoundBy(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesBoundBy(part.type === 'RestElement' ? part : part.value));
    default:
      return [];
  }
}
