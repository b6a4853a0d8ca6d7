import { checkOptions } from '../checks.ts';
import { type BuildOptions, Graph } from '../graph.ts';
import type { GraphData, VertexRow } from '../graph-data.ts';
import type { PartitionStrategy } from '../partitioning/strategies.ts';
import { sliceOf } from '../storage/batches.ts';
import { operator } from '../trace/scopes.ts';
import { grid, logNormal, rmat, star } from './shapes.ts';

type Generated<VD> = Graph<VD, number, number>;

function generate<VD>(
  name: string,
  data: GraphData,
  options: BuildOptions,
  values: (graph: Generated<VertexRow>) => Generated<VD>,
  strategy?: PartitionStrategy,
): Generated<VD> {
  return operator(name, () =>
    values(Graph.fromData(data, options.numPartitions, strategy).mapEdgesLazily(() => 1) as never),
  );
}

/** Spark cuts the rows of vertices into slices, and makes each vertex's out-edges in its row's slice. */
function bySourceRow(rows: number, cols: number): PartitionStrategy {
  return (src, _dst, numSlices) => sliceOf(Math.floor(Number(src) / cols), rows, numSlices);
}

function outDegrees(graph: Generated<VertexRow>): Generated<number> {
  return graph.outerJoinVertices(graph.outDegrees, (_id, _row, degree = 0) => degree);
}

/** GraphX's generators, all seeded. Every edge has the value 1. */
export const GraphGenerators = {
  /** A vertex's value is its out-degree. */
  logNormalGraph(
    numVertices: number,
    options: BuildOptions & { readonly mu?: number; readonly sigma?: number; readonly seed?: number } = {},
  ): Graph<number, number, number> {
    checkOptions('logNormalGraph', options, ['mu', 'sigma', 'seed', 'numPartitions']);
    const { mu = 4, sigma = 1.3, seed = 0 } = options;
    const data = logNormal(numVertices, mu, sigma, seed);
    return generate('logNormalGraph', data, options, outDegrees, bySourceRow(numVertices, 1));
  },

  /** A vertex's value is its out-degree. */
  rmatGraph(
    numVertices: number,
    numEdges: number,
    options: BuildOptions & { readonly seed?: number } = {},
  ): Graph<number, number, number> {
    checkOptions('rmatGraph', options, ['seed', 'numPartitions']);
    return generate('rmatGraph', rmat(numVertices, numEdges, options.seed ?? 0), options, outDegrees);
  },

  /** A vertex's value is `[row, col]`. */
  gridGraph(rows: number, cols: number, options: BuildOptions = {}): Graph<[number, number], number, number> {
    const cells = (graph: Generated<VertexRow>): Generated<[number, number]> =>
      graph.mapVertices((_id, { row, col }) => [Number(row), Number(col)]);
    return generate('gridGraph', grid(rows, cols), options, cells, bySourceRow(rows, cols));
  },

  /** Every vertex has the value 1. */
  starGraph(numVertices: number, options: BuildOptions = {}): Graph<number, number, number> {
    return generate('starGraph', star(numVertices), options, (graph) => graph.mapVertices(() => 1));
  },
};
