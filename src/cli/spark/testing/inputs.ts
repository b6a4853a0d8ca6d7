import { join } from 'node:path';
import { Random } from '../../../engine/runtime/random.ts';
import { file, folder } from '../../testing/command.ts';

/** Writes a file, and returns its whole path. */
export const input = (name: string, content: string | Uint8Array) => join(folder, file(name, content));

const random = new Random(9);
/** With self loops, parallel edges, a sink, negative ids and a second component. */
const edges = [
  ...Array.from({ length: 70 }, () => [random.below(18) - 3, random.below(20) - 3, (1 + random.below(30)) / 10]),
  [40, 41, 1],
  [41, 40, 2],
  [41, 41, 1],
];

export const numbered = input('numbered.txt', `# A comment\n${edges.map((edge) => edge.join(' ')).join('\n')}\n`);

/** `Aa` and `BB` have one Java hash, and the last two sort differently in UTF-8 and in UTF-16. */
const names = ['Aa', 'BB', 'AaAa', 'BBBB', '007', '7', 'a b', '"x, ""y"""', '=1+1', 'é', '\u{1f600}', '\uff5e'];
const nameOf = (id: number) => names[id + 3] ?? `v${id}`;

export const named = input(
  'named.csv',
  `kind,to,from,cost\n${edges.map(([a, b, cost], i) => `${i % 3 ? 'road' : 'rail'},${nameOf(b)},${nameOf(a)},${cost}`).join('\n')}\n`,
);

export const people = input(
  'people.csv',
  'age,id,zip,member,account\n31,Aa,02134,true,9007199254740993\n,BB,10001,FALSE,4\n2.5,alone\n31,Aa,02134,true,9007199254740993\n',
);

export const long = input(
  'long.tsv',
  `${edges.map(([a, b]) => [a, b].map((id) => 2n ** 62n + BigInt(id)).join('\t')).join('\n')}\n`,
);

const script = (name: string, body: string) => input(name, `import { definePregel } from 'superstep';\n${body}\n`);

file('decay.ts', 'export const decayed = (heat: number, weight: number): number => heat * Math.exp(-weight);\n');

export const numeric = script(
  'heat.ts',
  `import { decayed } from './decay';
const floor = 1e-3;
export default definePregel((params: { source: number; keep: number }) => ({
  init: (id) => (id === params.source ? 1 : 0),
  initialMsg: 0,
  maxIterations: 4,
  activeDirection: 'out',
  tripletFields: 'src',
  vprog: (id, heat, gained) => heat * params.keep + gained,
  sendMsg: ({ srcAttr, attr, sendToDst }) => {
    if (srcAttr > floor) sendToDst(decayed(srcAttr, attr));
  },
  mergeMsg: 'sum',
}));`,
);

export const objects = script(
  'reach.ts',
  `class Limit {
  constructor(readonly hops: number) {}
}
const limit = new Limit(2);
export default definePregel(() => ({
  init: (id) => ({ near: new Map([[id, 0]]), big: 2n ** 70n, odd: [NaN, -Infinity, undefined], bytes: Uint8Array.of(7) }),
  initialMsg: new Map(),
  activeDirection: 'both',
  vprog(id, value, msg) {
    for (const [other, hops] of msg) if (!value.near.has(other)) value.near.set(other, hops);
    const sorted = [...value.near].toSorted(([a], [b]) => (a < b ? -1 : 1));
    return { ...value, near: new Map(sorted), keys: new Set(sorted.map(([, hops]) => hops)) };
  },
  sendMsg(t) {
    const news = [...t.srcAttr.near].filter(([id, hops]) => hops < limit.hops && !t.dstAttr.near.has(id));
    if (news.length > 0) t.toEdgeTriplet().srcId === t.srcId && t.sendToDst(new Map(news.map(([id, hops]) => [id, hops + 1])));
  },
  mergeMsg(all, more) {
    for (const [id, hops] of more) all.set(id, Math.min(hops, all.get(id) ?? Infinity));
    return all;
  },
}));`,
);

export const strings = script(
  'route.ts',
  `const shorter = (a, b) => (b.cost < a.cost || (b.cost === a.cost && b.path < a.path) ? b : a);
export default definePregel(({ from, note = '' }) => ({
  init: (id, row) => ({ cost: id === from ? 0 : Infinity, path: id, note, row: Object.entries(row).map(([name, cell]) => [name, typeof cell, cell]) }),
  initEdge: (row) => ({ cost: row.kind === 'rail' ? row.cost / 2 : row.weight, by: row.kind ?? null }),
  initialMsg: { cost: Infinity, path: '' },
  vprog: (id, own, msg) => (msg.cost < own.cost ? { ...own, ...msg } : own),
  sendMsg(t) {
    const cost = t.srcAttr.cost + t.attr.cost;
    if (cost < t.dstAttr.cost) t.sendToDst({ cost, path: \`\${t.srcAttr.path} \${t.attr.by} \${t.dstId}\` });
  },
  mergeMsg: shorter,
}));`,
);

/** A program that does nothing, with some of its parts replaced from line 4 on. */
export function changed(name: string, changes: string): string {
  return script(
    name,
    `const quiet = { init: (id) => id, initialMsg: 0, vprog: (id, value) => value, sendMsg() {}, mergeMsg: 'max' };
export default definePregel(() => ({ ...quiet,
${changes} }));`,
  );
}
