import { checkChoice } from '../checks.ts';
import { atPlace, SuperstepError } from '../errors.ts';
import type { IdColumn, VertexId } from '../graph-data.ts';
import { cellOf } from '../storage/batches.loops.ts';
import { formatValue } from '../values/format.ts';
import { type Grid, grid1D, grid2D } from './grids.ts';
import { floorMod, longsOf, pairHash, scalaLongHash } from './hashes.ts';
import type { StrategyName } from './names.ts';
import { strategyNames } from './names.ts';

/** One of GraphX's strategies, or a function from an edge to its partition. */
export type PartitionStrategy<Id extends VertexId = VertexId> =
  StrategyName | ((srcId: Id, dstId: Id, numPartitions: number) => number);

/** The partition of an edge, from the positions of its ends in the id column. */
export interface Placement {
  (src: number, dst: number): number;
  /** The same placement as tables that a compiled loop can read, for the strategies that have them. */
  readonly grid?: Grid;
}

export function placementOf(strategy: PartitionStrategy, ids: IdColumn, numPartitions: number): Placement {
  if (typeof strategy === 'function') return customPlacement(strategy, ids, numPartitions);
  return placements[checkChoice('The partition strategy', strategy, strategyNames)](ids, numPartitions);
}

const placements: Record<StrategyName, (ids: IdColumn, numPartitions: number) => Placement> = {
  EdgePartition1D: (ids, numPartitions) => onGrid(grid1D(ids, numPartitions), numPartitions),

  EdgePartition2D: (ids, numPartitions) => onGrid(grid2D(ids, numPartitions), numPartitions),

  RandomVertexCut(ids, numPartitions) {
    const hash = scalaHashes(ids);
    // `| 0` keeps the JVM's rule that the most negative integer is its own absolute value.
    return (src, dst) => floorMod(Math.abs(pairHash(hash[src], hash[dst])) | 0, numPartitions);
  },

  CanonicalRandomVertexCut(ids, numPartitions) {
    const place = placements.RandomVertexCut(ids, numPartitions);
    return (src, dst) => (src < dst ? place(src, dst) : place(dst, src));
  },
};

/** Where Spark's `reduceByKey` puts a (source, destination) key. Unlike RandomVertexCut, it keeps the hash's sign. */
export function pairKeyPlacement(ids: IdColumn, numPartitions: number): Placement {
  const hash = scalaHashes(ids);
  return (src, dst) => floorMod(pairHash(hash[src], hash[dst]), numPartitions);
}

function onGrid(grid: Grid, numPartitions: number): Placement {
  const { column, stride, row, lastRow, lastColumn } = grid;
  const place: Placement = (src, dst) =>
    cellOf(stride * column[src], (stride * column[src] < lastColumn ? row : lastRow)[dst], numPartitions);
  return Object.assign(place, { grid });
}

function scalaHashes(ids: IdColumn): Int32Array {
  const longs = longsOf(ids);
  const hashes = new Int32Array(ids.length);
  for (let position = 0; position < ids.length; position++) hashes[position] = scalaLongHash(longs[position]);
  return hashes;
}

function customPlacement(choose: Exclude<PartitionStrategy, string>, ids: IdColumn, numPartitions: number): Placement {
  return (src, dst) => {
    try {
      const partition = choose(ids[src], ids[dst], numPartitions);
      if (Number.isInteger(partition)) return floorMod(partition, numPartitions);
      throw new SuperstepError(`it returned ${formatValue(partition)}, which is not a whole number.`);
    } catch (error) {
      throw atPlace(error, { functionName: 'The partition strategy', edge: { srcId: ids[src], dstId: ids[dst] } });
    }
  };
}

/** See `Edges.rule`. A user's function may depend on anything, so it has none. */
export function ruleOf(strategy: unknown, numPartitions: number): string | undefined {
  return strategyNames.some((name) => name === strategy) ? `${strategy} ${numPartitions}` : undefined;
}
