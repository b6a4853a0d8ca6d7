import { expect, it } from 'vitest';
import { sourceOf } from '../engine/source/function-source.ts';
import { loadScript } from './script.ts';

const run = (body: string) => loadScript(`export default () => {${body}\n}`, 'script.ts', { console })();

it('gives every kind of function its tree, and the present values of what it captures', () => {
  const functions = run(`let rate = 1;
    const all = [(x) => x * rate, function (x) { return x * rate; }, { method(x) { return x * rate; } }.method, hoisted];
    rate = 2;
    return all;
    function hoisted(x) { return x * rate; }`);
  const sources = functions.map(sourceOf);
  expect(sources.map(({ node }) => node.loc.start.line)).toEqual([2, 2, 2, 5]);
  expect(sources.map(({ names, read }) => read(names.indexOf('rate')))).toEqual([2, 2, 2, 2]);
  expect(sourceOf(Math.min)).toBeUndefined();
});

it.each([
  'const f = () => {}, o = { g: () => {}, h() {} }; let k; k = function () {}; return [f.name, o.g.name, o.h.name, k.name]',
  'const f = () => {}\n[1].length\nreturn typeof f',
  'return new function () { this.a = new.target !== undefined }().a',
  'const o = { __proto__: { a() { return 1 } }, a() { return super.a() + 1 }, get b() { return 3 }, *c() { yield 4 } }; return [o.a(), o.b, ...o.c()]',
  'class A { #p = () => 1\n q = () => this.#p()\n static r() { return 2 } } return [new A().q(), A.r()]',
  'for (let f = () => 1; ; ) return((a)=>(b)=>a+b+f())(1)(2)',
  'function f() { return 1 } function f() { return arguments.length } return [f(7, 8), Reflect.ownKeys(() => {})]',
])('changes nothing that a script can see: %s', (body) => {
  expect(run(body)).toEqual(new Function(`'use strict';${body}`)());
});
