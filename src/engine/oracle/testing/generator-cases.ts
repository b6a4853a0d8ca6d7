import { type EdgeDirection, type Graph, GraphGenerators, Table } from '../../api.ts';
import { edgeDirections } from '../../edge.ts';
import { owners } from './answers.ts';
import type { Cases } from './fixture.ts';

// Spark's default where the answers were recorded.
const numPartitions = 3;

const layout = (graph: Graph<unknown, number, number>) => [graph, owners(graph.vertices)];

function fewActive(activeDirection: EdgeDirection) {
  return GraphGenerators.gridGraph(40, 40, { numPartitions })
    .mapVertices((id) => Number(id === 820))
    .pregel({
      initialMsg: 0,
      maxIterations: 3,
      activeDirection,
      vprog: (_, value, msg) => value + msg,
      sendMsg: (t) => {
        if (t.srcAttr + t.dstAttr === 0) return;
        t.sendToSrc(t.dstAttr);
        t.sendToDst(t.srcAttr);
      },
      mergeMsg: 'sum',
    })
    .vertices.filter(([, value]) => value > 0);
}

export const rmatGraph = () => GraphGenerators.rmatGraph(3000, 20000, { seed: 1 });

export const generatorCases: Cases<void> = {
  starGraph: () => [1, 2, 9].map((n) => layout(GraphGenerators.starGraph(n, { numPartitions }))),
  gridGraph: () =>
    [
      [1, 1],
      [1, 4],
      [5, 3],
    ].map(([rows, cols]) => layout(GraphGenerators.gridGraph(rows, cols, { numPartitions }))),
  logNormalGraph: () => layout(GraphGenerators.logNormalGraph(30, { seed: 7, numPartitions })),
  'logNormalGraph, mu and sigma': () =>
    layout(GraphGenerators.logNormalGraph(64, { numPartitions: 5, mu: 0.5, sigma: 0.9, seed: -(2 ** 40) })),
  ...Object.fromEntries(
    edgeDirections.map((direction) => [`pregel, ${direction}, few active`, () => fewActive(direction)]),
  ),

  // These two draw other numbers than Spark does, so their properties are compared.
  rmatGraph: () => {
    const graph = rmatGraph();
    const edges = graph.edges.collect();
    const [quadrants, outDegrees] = [[0, 0, 0, 0], new Int32Array(4096)];
    for (const { srcId, dstId } of edges) {
      quadrants[2 * (srcId >> 11) + (dstId >> 11)]++;
      outDegrees[srcId]++;
    }
    return [
      edges.length,
      new Set(edges.map(({ srcId, dstId }) => `${srcId} ${dstId}`)).size,
      quadrants.map((count) => Math.round((20 * count) / edges.length)),
      graph.vertices.collect().every(([id, value]) => value === outDegrees[id]),
    ];
  },
  sample: () => {
    const rows = Table.from(new Array(10000).keys(), numPartitions);
    return [false, true].flatMap((withReplacement) =>
      [0, 0.3, 1].map((fraction) => {
        const draw = () => rows.sample(withReplacement, fraction, 5).collect();
        const drawn = draw();
        const isOrdered = drawn.every((row, i) => i === 0 || drawn[i - 1] <= row);
        return [
          Math.round(drawn.length / 1000),
          new Set(drawn).size < drawn.length,
          isOrdered,
          `${drawn}` === `${draw()}`,
        ];
      }),
    );
  },
};
