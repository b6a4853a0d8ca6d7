import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { compileLoops, listEngineLoops, loopFolders } from '../../../scripts/compile-loops.mjs';
import { Graph } from '../api.ts';
import { rmat } from '../generators/shapes.ts';
import { ownLoopLimits } from '../messaging/specialise.ts';
import { dataOf, multigraphs } from '../testing/random-graphs.ts';
import { arenaLimits } from './arenas.ts';
import { arenaFor, engineArenas, heap } from './engine-arena.ts';

const usual = { arena: { ...arenaLimits }, ownLoop: { ...ownLoopLimits } };

afterEach(() => {
  Object.assign(arenaLimits, usual.arena);
  Object.assign(ownLoopLimits, usual.ownLoop);
  vi.unstubAllGlobals();
});

function dropKeptArenas() {
  engineArenas.free.length = 0;
}

/** Runs every loop of the engine. The other tests hold the JavaScript form to Spark and to the references. */
function answersFor(data, numPartitions, strategy) {
  // These graphs are no ratings, which SVD++ warns of.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const graph = Graph.fromData(data, numPartitions, strategy);
  const source = data.ids[0];
  const summed = graph
    .mapVertices((id) => id % 7)
    .pregel({
      initialMsg: 1,
      maxIterations: 3,
      onLimit: () => {},
      vprog: (_id, value, msg) => (value + msg) % 5,
      sendMsg: (t) => (t.srcAttr > t.dstAttr ? t.sendToDst(t.attr.weight / 3) : t.sendToSrc(t.dstAttr)),
      mergeMsg: (a, b) => a + b,
    });
  const results = [
    summed,
    summed.reverse(),
    summed.mapTriplets((t) => t.srcAttr ** 2 + t.dstAttr ** 2).sssp({ source }),
    graph.pageRank({ tol: 1e-3 }),
    graph.pageRank({ iterations: 3, convention: 'probability' }),
    graph.pageRank({ iterations: 3, weighted: true }),
    graph.staticParallelPersonalizedPageRank({ sources: [source], iterations: 2 }),
    graph.hits({ tol: 0.1 }),
    graph.labelSpreading({ labelOf: (id) => (id === source ? 'a' : id % 5 === 1 ? 'b' : null), iterations: 3 }),
    graph.beliefPropagation({
      prior: (id) => [1, 2 + (id % 2)],
      potential: () => [
        [1, 1.01],
        [1.02, 1],
      ],
      tol: 0.01,
    }),
    ...(graph.numEdges > 0 ? [graph.svdPlusPlus({ rank: 2, iterations: 2 }).graph] : []),
    graph.coloring(),
    graph.connectedComponents(),
    graph.stronglyConnectedComponents(),
    graph.bfs({ source }),
    graph.sssp({ source }),
    graph.triangleCount(),
    graph.clusteringCoefficient(),
    graph.labelPropagation({ iterations: 3 }),
    graph.kCore(),
    graph.kTruss(),
    graph.louvain().graph,
    graph.leiden().graph,
    graph.closeness({ samples: 40 }),
    graph.harmonic({ samples: 3 }),
    graph.eigenvector({ tol: 1e-2, weighted: true }),
    graph.weightedDegree(),
    graph.subgraph({ vpred: (id) => id < 1000 }).eccentricity(),
    graph.betweenness({ samples: 1 }),
  ];
  return [summed.reverse().triplets.take(50), ...results.map(({ vertices }) => vertices.collect())];
}

function expectBothFormsEqual(...args) {
  arenaLimits.fromItems = Infinity;
  const expected = answersFor(...args);
  arenaLimits.fromItems = 0;
  expect(answersFor(...args)).toEqual(expected);
}

it('all.ts lists every file of loops', () => {
  expect(readFileSync('src/engine/wasm/all.ts', 'utf8')).toBe(listEngineLoops());
});

it.each(loopFolders)('%s/binary.ts is what its source compiles to', async (folder) => {
  expect(readFileSync(`${folder}/binary.ts`, 'utf8')).toBe(await compileLoops(folder));
});

it('WebAssembly and JavaScript give the same answers on small graphs', () => {
  const strategies = fc.constantFrom(undefined, 'EdgePartition1D', 'EdgePartition2D', 'RandomVertexCut');
  const graphs = multigraphs.filter(({ ids }) => ids.length > 0);
  fc.assert(
    fc.property(graphs, fc.boolean(), fc.integer({ min: 1, max: 6 }), strategies, (graph, directed, count, strategy) =>
      expectBothFormsEqual(dataOf(graph, directed), count, strategy),
    ),
    { seed: 11, numRuns: 40 },
  );
});

it.each([
  ['sparse', rmat(8192, 5000, 1), 1],
  ['dense', rmat(128, 6000, 2), 7],
  ['several chunks', { ...rmat(16_384, 34_000, 3), directed: false }, 4],
  ['one pair', dataOf({ ids: [1, 2], edges: Array(5000).fill([2, 1]) }), 1],
])('and on a larger one: %s', (_name, data, numPartitions) => {
  expectBothFormsEqual(data, numPartitions, 'EdgePartition2D');
});

it("a partition's own loops give the answers of the shared ones", () => {
  const expected = answersFor(rmat(64, 400, 4), 3);
  for (const fromEdges of [0, 200]) {
    ownLoopLimits.fromEdges = fromEdges;
    expect(answersFor(rmat(64, 400, 4), 3)).toEqual(expected);
  }
});

it('uses JavaScript where the host has no WebAssembly, or no room for it', () => {
  expect(arenaFor(2 ** 20)).not.toBe(heap);
  expect(arenaFor(2 ** 33)).toBe(heap);
  vi.stubGlobal('WebAssembly', undefined);
  expect(arenaFor(2 ** 27)).toBe(heap);
});

it('grows, and the arrays made before stay valid for the compiled loops', () => {
  const arena = arenaFor(3 * 2 ** 22);
  const early = arena.ints(3);
  const late = arena.ints(2 ** 22);
  expect(arena.size).toBeGreaterThan(2 ** 24);
  arena.loops.countUp(late, late.length);
  arena.loops.lookUp(late, Int32Array.of(0, 7, 5, 2 ** 22 - 1).subarray(1), 3, early);
  expect([...early]).toEqual([7, 5, 2 ** 22 - 1]);
});

it('gives the same answers when the memory runs out part of the way', () => {
  const data = rmat(4096, 30_000, 5);
  const expected = answersFor(data, 2);
  for (const pages of [1, 6]) {
    Object.assign(arenaLimits, { fromItems: 0, maxPages: [pages] });
    // Arenas that were kept for reuse have the usual limit, so they are pushed out first.
    dropKeptArenas();
    expect(answersFor(data, 2)).toEqual(expected);
  }
  dropKeptArenas();
});

it('hands out zeros where earlier arrays stood', () => {
  const arena = arenaFor(2 ** 20);
  arena.briefly(() => arena.bytes(1001).fill(255));
  expect(arena.numbers(200).every((value) => value === 0)).toBe(true);
});

it('hands out a released arena again, empty, and leaves the others alone', () => {
  const [first, second] = [arenaFor(2 ** 21), arenaFor(2 ** 21)];
  const kept = second.ints(10).fill(7);
  first.ints(2 ** 19).fill(1);
  engineArenas.release(first);
  expect(arenaFor(2 ** 21)).toBe(first);
  expect(first.ints(2 ** 19).includes(1)).toBe(false);
  expect(arenaFor(2 ** 21).ints(10).buffer).not.toBe(kept.buffer);
});
