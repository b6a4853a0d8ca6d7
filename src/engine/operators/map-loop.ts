import type { LoopHelpers } from '../messaging/specialise.ts';
import type { EdgePartition } from '../storage/edge-partition.ts';
import type { EdgeVisitor } from '../storage/edges.ts';
import type { Column } from '../values/column.ts';

type Functions = [
  make: EdgeVisitor<unknown>,
  map: (row: unknown) => unknown,
  fail: (error: unknown, edge: number, src: number, dst: number) => Error,
];

type MapEdges = (partition: EdgePartition, ...functions: Functions) => Column;

/** Maps one partition's edges. Compiled once per function, which lets the JIT do away with the object made for each edge. */
export function mapLoop(helpers: LoopHelpers): MapEdges {
  /** Clusters are mapped in batches, because the JIT optimises a function that is called often better than one long loop. */
  const clustersAtOnce = 64;

  const mapClusters = (
    { clusterSource, clusterStart, dst }: EdgePartition,
    first: number,
    into: Column,
    [make, map, fail]: Functions,
  ): Column => {
    const last = Math.min(first + clustersAtOnce, clusterSource.length);
    let column = into;
    let src = 0;
    let edge = clusterStart[first];
    try {
      for (let c = first; c < last; c++) {
        src = clusterSource[c];
        for (const end = clusterStart[c + 1]; edge < end; edge++) {
          const value = map(make(edge, src, dst[edge]));
          if (typeof value !== 'number' && column instanceof Float64Array) column = helpers.widen(column);
          column[edge] = value;
        }
      }
    } catch (error) {
      throw fail(error, edge, src, dst[edge]);
    }
    return column;
  };

  return (partition, ...functions) => {
    let column: Column = new Float64Array(partition.numEdges);
    for (let c = 0; c < partition.clusterSource.length; c += clustersAtOnce)
      column = mapClusters(partition, c, column, functions);
    return column;
  };
}
