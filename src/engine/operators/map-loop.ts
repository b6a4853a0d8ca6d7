import type { LoopHelpers } from '../messaging/specialise.ts';
import type { EdgePartition } from '../storage/edge-partition.ts';
import type { EdgeVisitor } from '../storage/edges.ts';
import type { Column } from '../values/column.ts';

type MapEdges = (
  partition: EdgePartition,
  make: EdgeVisitor<unknown>,
  map: (row: unknown) => unknown,
  fail: (error: unknown, edge: number, src: number, dst: number) => Error,
) => Column;

/** Maps one partition's edges. Compiled once per function, which lets the JIT do away with the object made for each edge. */
export function mapLoop(helpers: LoopHelpers): MapEdges {
  return ({ clusterSource, clusterStart, dst }, make, map, fail) => {
    let column: Column = new Float64Array(dst.length);
    let c = 0;
    let edge = 0;
    try {
      for (; c < clusterSource.length; c++) {
        for (const end = clusterStart[c + 1]; edge < end; edge++) {
          const value = map(make(edge, clusterSource[c], dst[edge]));
          if (typeof value !== 'number' && column instanceof Float64Array) column = helpers.widen(column);
          column[edge] = value;
        }
      }
    } catch (error) {
      throw fail(error, edge, clusterSource[c], dst[edge]);
    }
    return column;
  };
}
