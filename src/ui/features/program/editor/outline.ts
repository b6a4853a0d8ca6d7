// Reads a source into the plain data from which the running function is found.
import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/javascript';
import { functionNames } from '../../../state/run/terms.ts';
import type { Outline, OutlinedFunction } from './running-code.ts';

const operators = ['pregel', 'iterate', 'aggregateMessages', 'classicPregel', 'gatherApplyScatter'];
const typescript = parser.configure({ dialect: 'ts' });

export interface ParsedSource {
  readonly text: string;
  readonly tree: Tree;
}

export function parseSource(text: string): ParsedSource {
  return { text, tree: typescript.parse(text) };
}

function textOf({ text }: ParsedSource, node: SyntaxNode | null | undefined): string {
  return node ? text.slice(node.from, node.to) : '';
}

function lineAt({ text }: ParsedSource, position: number): number {
  return text.slice(0, position).split('\n').length;
}

function linesOf(source: ParsedSource, { from, to }: SyntaxNode): number[] {
  const first = lineAt(source, from);
  return Array.from({ length: lineAt(source, to) - first + 1 }, (_, offset) => first + offset);
}

function nodesNamed({ tree }: ParsedSource, ...types: string[]): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  tree.iterate({ enter: ({ name, node }) => void (types.includes(name) && found.push(node)) });
  return found;
}

/** The calls that have the node among their arguments, innermost first. */
function callsAround(node: SyntaxNode): SyntaxNode[] {
  const calls: SyntaxNode[] = [];
  for (let outer = node.parent; outer; outer = outer.parent)
    if (outer.name === 'ArgList' && outer.parent) calls.push(outer.parent);
  return calls;
}

function calleeOf(source: ParsedSource, call: SyntaxNode): string {
  const callee = textOf(source, call.firstChild);
  return callee.match(/(\w+)(<.*>)?$/)?.[1] ?? '';
}

function stageNamedBy(source: ParsedSource, call: SyntaxNode): string | undefined {
  const label = call.getChild('ArgList')?.getChild('String');
  return label && calleeOf(source, call) === 'stage' ? textOf(source, label).slice(1, -1) : undefined;
}

/** `mergeMsg: nearest` stands for the function of that name too. */
function withDefinition(source: ParsedSource, property: SyntaxNode): SyntaxNode[] {
  const name = textOf(source, property.lastChild);
  const definitions = nodesNamed(source, 'FunctionDeclaration', 'VariableDeclaration').filter(
    (node) => textOf(source, node.getChild('VariableDefinition')) === name,
  );
  return definitions.length === 1 ? [property, ...definitions] : [property];
}

function outlineFunction(source: ParsedSource, property: SyntaxNode, name: string): OutlinedFunction {
  const calls = callsAround(property);
  return {
    name,
    lines: withDefinition(source, property).flatMap((node) => linesOf(source, node)),
    operator: operators.find((operator) => calls.length > 0 && operator === calleeOf(source, calls[0])),
    callLines: calls.map((call) => lineAt(source, call.getChild('ArgList')?.from ?? 0)),
    stages: calls.flatMap((call) => stageNamedBy(source, call) ?? []),
  };
}

/** A field of a value may well be called `sum`. The one of a program stands beside `gather`. */
function isInProgram(source: ParsedSource, property: SyntaxNode): boolean {
  const nameOf = (node: SyntaxNode): string => textOf(source, node.getChild('PropertyDefinition'));
  return nameOf(property) !== 'sum' || (property.parent?.getChildren('Property') ?? []).map(nameOf).includes('gather');
}

export function outlineOf(source: ParsedSource): Outline {
  return {
    functions: nodesNamed(source, 'Property').flatMap((property) => {
      const name = textOf(source, property.getChild('PropertyDefinition'));
      return functionNames.includes(name) && isInProgram(source, property)
        ? outlineFunction(source, property, name)
        : [];
    }),
    stages: nodesNamed(source, 'CallExpression').flatMap((call) => {
      const name = stageNamedBy(source, call);
      return name === undefined ? [] : { name, lines: linesOf(source, call) };
    }),
  };
}
