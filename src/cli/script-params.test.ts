import { parse } from '@babel/parser';
import { expect, it } from 'vitest';
import { warningsAboutParams } from './script-params.ts';

const missing = (name) => `s.ts reads the parameter ${name}, but there is no --param ${name}=….`;
const unread = (name) => `s.ts never reads --param ${name}.`;

it.each([
  ['definePregel((params) => ({ init: (id) => id === params.source }))', [], [missing('source')]],
  ['definePregel((params) => ({ init: (id) => id === params.source }))', ['source'], []],
  ['defineGas((p: P) => ({ init: () => p.source + p.source }))', ['sorce'], [missing('source'), unread('sorce')]],
  ['(graph, { cutoff, limit = 3, from: source }) => graph', ['from'], [missing('cutoff')]],
  ['function (graph, params) { const { a, b = 1 } = params; }', ['c'], [missing('a'), unread('c')]],
  ['(graph, { limit }) => graph.degrees.take(limit ?? 3)', [], []],
  ['own; const own = definePregel(make); function make(p) { return p.a; }', [], [missing('a')]],
  ['(graph) => graph', ['a'], [unread('a')]],
  ['(g, p) => [p.a ?? 1, p.b ? p.b : 2, !p.c, p.d === undefined, p.e?.length, typeof p.f, p.g != null]', [], []],
  // What these read is unclear.
  ['(graph, params) => helper(graph, params, params.a)', ['b'], []],
  ['(graph, p) => graph.mapVertices((id, p) => p.age)', [], []],
  ['(graph, params) => params[name]', ['a'], []],
  ['(graph, { a, ...rest }) => graph', ['a', 'b'], []],
  ['(...args) => helper(...args)', ['a'], []],
  ['definePregel(imported)', ['a'], []],
  ['program', ['a'], []],
])('%s with %j', (exported, given, expected) => {
  const { program } = parse(`export default ${exported}`, { sourceType: 'module', plugins: ['typescript'] });
  expect(warningsAboutParams(program, 's.ts', given)).toEqual(expected);
});
