// What the machine's views should show, worked out from the edge placement with lists and sets, without the engine.
import { readFileSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import type { Workbench } from './workbench.ts';

export const range = (length) => Array.from({ length }, (_, index) => index);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const commas = (count) => count.toLocaleString('en-US');
export const numbersIn = (text) => (text.match(/\d[\d,]*(\.\d+)?/g) ?? []).map((n) => Number(n.replaceAll(',', '')));

/** Vertices are numbered in id order, which is also what is hashed for a graph of names. */
export function lesMiserables() {
  const lines = readFileSync('public/datasets/les-miserables-edges.csv', 'utf8').trim().split('\n').slice(1);
  const records = lines.map((line) => line.split(',').slice(0, 2));
  const names = [...new Set(records.flat())].sort();
  const written = records.map((ends) => ends.map((name) => names.indexOf(name)));
  return {
    names,
    written,
    pairs: written.flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ]),
  };
}

const mixed = (id, modulus) => {
  const product = BigInt.asIntN(64, BigInt(id) * 1125899906842597n);
  return Number((product < 0n ? -product : product) % BigInt(modulus));
};
export const oneD = (count) => (src) => mixed(src, count);
export const twoD = (side) => (src, dst) => mixed(src, side) * side + mixed(dst, side);

const components = {
  isActive: (srcActive, dstActive) => srcActive || dstActive,
  send: ({ src, dst }, { values }) =>
    values[src] === values[dst]
      ? []
      : [{ to: values[src] < values[dst] ? dst : src, value: Math.min(values[src], values[dst]) }],
  merge: Math.min,
};

/** Runs a program that reads both ends of an edge, and whose `vprog` is its `merge`. */
export function model(pairs, count, place, program = components, start = (id) => id) {
  const edges = pairs.map(([src, dst], index) => ({ src, dst, partition: place(src, dst, index) }));
  const ids = [...new Set<number>(pairs.flat())].sort((a, b) => a - b);
  const replicasOf = (id) =>
    range(count).filter((p) => edges.some((e) => e.partition === p && (e.src === id || e.dst === id)));
  const replicas = ids.flatMap((id) => replicasOf(id).map((partition) => ({ id, partition, owner: id % count })));
  const steps = [];
  let values = Object.fromEntries(ids.map((id) => [id, start(id)]));
  let inbox = new Map(ids.map((id) => [id, values[id]]));
  while (inbox.size > 0) {
    const [before, active] = [values, [...inbox.keys()]];
    values = { ...before, ...Object.fromEntries(active.map((id) => [id, program.merge(before[id], inbox.get(id))])) };
    const changed = active.filter((id) => values[id] !== before[id]);
    const fresh = steps.length === 0 ? ids : changed;
    const shipped = replicas.filter(({ id }) => fresh.includes(id));
    const evaluated = edges.filter(({ src, dst }) => program.isActive(inbox.has(src), inbox.has(dst)));
    const messages = evaluated.flatMap((edge) =>
      program
        .send(edge, { values, fresh })
        .map((sent) => ({ ...sent, partition: edge.partition, owner: sent.to % count })),
    );
    const merged = (some) => program.merge(...some.map(({ value }) => value));
    const combined = replicas.flatMap((replica) => {
      const own = messages.filter(({ to, partition }) => to === replica.id && partition === replica.partition);
      return own.length > 0 ? [{ ...replica, value: merged(own) }] : [];
    });
    inbox = new Map(combined.map(({ id }) => [id, merged(combined.filter((each) => each.id === id))]));
    steps.push({ values, active, changed, shipped, evaluated, messages, combined, inbox });
  }
  return { ids, edges, replicas, replicasOf, steps, total: (name) => sum(steps.map((step) => step[name].length)) };
}

export const crossing = (items) => items.filter(({ owner, partition }) => owner !== partition);

export async function openTab({ page }: Workbench, name: string): Promise<Locator> {
  await page.getByRole('tab', { name }).click();
  return page.getByRole('tabpanel', { name });
}

export async function componentsOfLesMiserables(app: Workbench): Promise<void> {
  await app.choose('Dataset', 'les-miserables');
  await expect(app.results).toContainText('77 vertices');
  await app.choose('Algorithm', 'connected-components');
  await expect(app.results).toContainText('1 component');
}

export function expectNumbers(place: Locator, numbers: readonly number[]): Promise<void> {
  return expect.poll(async () => numbersIn(await place.textContent())).toEqual(numbers);
}

/** The tooltips of the drawn things that match, in any order. */
export function expectTitles(place: Locator, pattern: RegExp, titles: readonly string[]): Promise<void> {
  const found = async () => (await place.locator('title').allTextContents()).filter((title) => pattern.test(title));
  return expect.poll(async () => (await found()).sort()).toEqual(titles.toSorted());
}
