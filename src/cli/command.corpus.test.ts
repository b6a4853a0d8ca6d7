import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { deltaPageRank, largestGap, powerIteration } from '../engine/testing/references.ts';
import { corpus, file, superstep, valuesOf } from './testing/command.ts';

function numberRows(path) {
  const lines = readFileSync(corpus(path), 'utf8').split(/\r?\n/);
  return lines
    .filter((line) => line.trim() && !line.startsWith('#'))
    .map((line) => line.trim().split(/\s+/).map(Number));
}

function edgeList(path) {
  const edges = numberRows(path);
  return { ids: [...new Set(edges.flat())], edges };
}

describe('PageRank on wiki-Vote', () => {
  const path = 'real/wiki-Vote.txt';

  it.each([
    [[], (graph) => deltaPageRank(graph, 1e-4)],
    [['tol=1e-14'], (graph) => powerIteration(graph, { iterations: 150 })],
    [['iterations=20'], (graph) => powerIteration(graph, { iterations: 20 })],
    [
      ['iterations=20', 'convention=probability'],
      (graph) => powerIteration(graph, { iterations: 20, probability: true }),
    ],
  ])('%j agrees with a reference, and is the same to the bit on 1, 2 and 3 workers', async (params, reference) => {
    const run = (workers) =>
      valuesOf(['pagerank', corpus(path), ...params.flatMap((param) => ['--param', param]), '--workers', workers]);
    const ranks = await run('1');
    expect(largestGap(ranks, reference(edgeList(path)))).toBeLessThan(1e-9);
    expect([await run('2'), await run('3')]).toEqual([ranks, ranks]);
  });
});

// As SNAP publishes them: triangles, weak components and the largest, strong components and the largest, clustering.
it.each([
  ['wiki-Vote.txt', '--directed', [608389, 24, 7066, 5816, 1300, '0.1409']],
  ['email-Eu-core.txt', '--directed', [105461, 20, 986, 203, 803, '0.3994']],
  ['facebook_combined.txt', '--undirected', [1612010, 1, 4039, 1, 4039, '0.6055']],
])('%s has its published figures', async (name, direction, expected) => {
  const run = async (algorithm, flag = direction) => [
    ...(await valuesOf([algorithm, corpus(`real/${name}`), flag])).values(),
  ];
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const groups = (labels) => {
    const sizes = new Map();
    for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
    return [sizes.size, Math.max(...sizes.values())];
  };
  const clustering = await run('clustering-coefficient', '--undirected');
  expect([
    sum(await run('triangle-count')) / 3,
    ...groups(await run('connected-components')),
    ...groups(await run('strongly-connected-components')),
    (sum(clustering) / clustering.length).toFixed(4),
  ]).toEqual(expected);
});

describe('LDBC Graphalytics', () => {
  const graphs = [
    { name: 'dir', direction: '--directed', source: 1, cdlp: 5, pr: 14 },
    { name: 'undir', direction: '--undirected', source: 1, cdlp: 5, pr: 26 },
    { name: 'example-directed', direction: '--directed', source: 1, cdlp: 2, pr: 2 },
    { name: 'example-undirected', direction: '--undirected', source: 2, cdlp: 2, pr: 2 },
  ];
  const commands = {
    bfs: ({ source }) => ['bfs', '--param', `source=${source}`],
    sssp: ({ source }) => ['sssp', '--param', `source=${source}`],
    cdlp: ({ cdlp }) => ['label-propagation', '--param', `iterations=${cdlp}`],
    pr: ({ pr }) => ['pagerank', '--param', `iterations=${pr}`, '--param', 'convention=probability'],
    lcc: () => ['clustering-coefficient'],
    wcc: () => ['connected-components'],
  };

  it.each(Object.keys(commands).flatMap((kind) => graphs.map((graph) => ({ kind, ...graph }))))(
    '$kind on $name',
    async (graph) => {
      const { kind, name, direction } = graph;
      const isExample = name.startsWith('example');
      const stem = corpus(isExample ? `graphalytics/example/${name}` : `graphalytics/${kind}/${name}-input`);
      const input =
        isExample || kind === 'sssp' ? [`${stem}.e`, '--vertices', `${stem}.v`] : [stem, '--format', 'adjlist'];
      const actual = await valuesOf([...commands[kind](graph), ...input, direction]);
      const expected = numberRows(
        `graphalytics/${isExample ? `example/${name}-${kind.toUpperCase()}` : `${kind}/${name}-output`}`,
      );
      const tolerance = ['pr', 'lcc', 'sssp'].includes(kind) ? 1e-4 : 0;
      // Graphalytics writes the largest 64-bit integer for unreachable.
      const isRight = ([id, value]) =>
        value >= 2 ** 63 ? actual.get(id) === Infinity : Math.abs(actual.get(id) - value) <= tolerance * value;
      expect([actual.size, expected.filter((row) => !isRight(row))]).toEqual([expected.length, []]);
    },
  );
});

it.each(['1', '3'])('a whole pipeline on Spark’s followers and users, on %s workers', async (workers) => {
  const script = file(
    'pipeline.ts',
    `export default (graph) => {
      const users = graph.mapVertices((id, row) => Object.values(row));
      const complete = users.subgraph({ vpred: (id, cells) => cells.every((cell) => cell !== null) });
      const ranks = complete.pageRank({ tol: 1e-13 }).vertices;
      const named = complete.vertices.innerJoin(ranks, (id, [username], rank) => ({ username, rank }));
      return named.top(5, ([, user]) => user.rank);
    };`,
  );
  const { stdout } = await superstep([
    'run',
    script,
    corpus('spark/followers.txt'),
    '--vertices',
    corpus('spark/users.txt'),
    '--workers',
    workers,
  ]);

  const users = readFileSync(corpus('spark/users.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const names = new Map(users.filter((cells) => cells.length === 3).map(([id, username]) => [Number(id), username]));
  const edges = edgeList('spark/followers.txt').edges.filter((ends) => ends.every((id) => names.has(id)));
  const best = [...powerIteration({ ids: [...names.keys()], edges }, { iterations: 300 })]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5);
  const [header, ...rows] = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(header).toEqual(['id', 'username', 'rank']);
  expect(rows.map(([id, name, rank]) => [Number(id), name, Number(rank)])).toEqual(
    best.map(([id, rank]) => [id, names.get(id), expect.closeTo(rank, 9)]),
  );
});
