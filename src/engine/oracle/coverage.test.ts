import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Graph, GraphGenerators, Table, VertexTable } from '../api.ts';
import { EdgeTable } from '../tables/edge-table.ts';
import { fixtureCases } from './testing/cases.ts';
import { Fixture } from './testing/fixture.ts';
import { generatorCases } from './testing/generator-cases.ts';
import { goldenFolder, readGoldenFile } from './testing/golden-files.ts';
import { untraced } from './testing/runs.ts';

/** A new public method needs a case on both sides of the oracle, or a line here. */
const notCompared = {
  'Graph.iterate': 'GraphX has no such operator. Static PageRank and label propagation, which run on it, are compared.',
  'Graph.classicPregel': 'GraphX has no such operator. It is held to `pregel`.',
  'Graph.gatherApplyScatter': 'GraphX has no such operator. It is held to `pregel`.',
  ...Object.fromEntries(
    [
      'bfs',
      'sssp',
      'clusteringCoefficient',
      'kCore',
      'kTruss',
      'coloring',
      'hits',
      'betweenness',
      'closeness',
      'harmonic',
      'eigenvector',
      'eccentricity',
      'weightedDegree',
      'louvain',
      'leiden',
      'labelSpreading',
      'beliefPropagation',
    ].map((name) => [`Graph.${name}`, 'GraphX has no such algorithm.']),
  ),
  'Graph.svdPlusPlus': 'GraphX starts from unseeded vectors, so no two runs agree.',
};

const owners = [
  ['Graph', 'graph.ts', [Graph, Graph.prototype]],
  ['Table', 'tables/table.ts', [Table, Table.prototype]],
  ['VertexTable', 'tables/vertex-table.ts', [VertexTable, VertexTable.prototype]],
  ['EdgeTable', 'tables/edge-table.ts', [EdgeTable, EdgeTable.prototype]],
  ['GraphGenerators', 'generators/graph-generators.ts', [GraphGenerators]],
];

/** `private` and `@internal` leave no mark at run time, so they are read from the source. */
function publicMembers([owner, file, holders]) {
  const source = readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');
  const marked = /(?:@internal(?:(?!\*\/)[\s\S])*\*\/\s+|private )(?:(?:static|override|readonly|get) )*(\w+)/g;
  const hidden = new Set(['constructor', ...Array.from(source.matchAll(marked), (match) => match[1])]);
  return holders.flatMap((holder) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder))
      .filter(([name, { get, value }]) => !hidden.has(name) && (get || typeof value === 'function'))
      .map(([name, descriptor]) => ({ label: `${owner}.${name}`, holder, name, descriptor })),
  );
}

test('every public method is called by a case, or has a reason not to be', async () => {
  const members = owners.flatMap(publicMembers);
  const uncalled = new Set(members.map(({ label }) => label));
  // Only a case's own calls count, and not those that one method makes of another.
  let depth = 0;
  for (const { label, holder, name, descriptor } of members) {
    const slot = descriptor.get ? 'get' : 'value';
    function watched(...args) {
      if (depth++ === 0) uncalled.delete(label);
      try {
        return descriptor[slot].apply(this, args);
      } finally {
        depth--;
      }
    }
    Object.defineProperty(holder, name, { ...descriptor, [slot]: watched });
  }

  try {
    const fixture = new Fixture(readGoldenFile(goldenFolder, 'small'), 'number');
    for (const answer of Object.values({ ...fixtureCases, ...generatorCases })) await untraced(() => answer(fixture));
  } finally {
    for (const { holder, name, descriptor } of members) Object.defineProperty(holder, name, descriptor);
  }
  expect([...uncalled].sort()).toEqual(Object.keys(notCompared).sort());
});
