import { checkChoice } from '../checks.ts';
import { atPlace, SuperstepError } from '../errors.ts';
import type { IdColumn, VertexId } from '../graph-data.ts';
import { formatValue } from '../values/format.ts';
import { floorMod, type Long, mixedRemainder, pairHash, scalaLongHash } from './hashes.ts';

export const strategyNames = [
  'EdgePartition1D',
  'EdgePartition2D',
  'RandomVertexCut',
  'CanonicalRandomVertexCut',
] as const;

export type StrategyName = (typeof strategyNames)[number];

/** One of GraphX's strategies, or a function from an edge to its partition. */
export type PartitionStrategy<Id extends VertexId = VertexId> =
  StrategyName | ((srcId: Id, dstId: Id, numPartitions: number) => number);

/** The partition of an edge, from the positions of its ends in the id column. */
export type Placement = (src: number, dst: number) => number;

/** The 64-bit id that Spark would hash. Spark has no string ids, so a string stands for its position in id order. */
export function longAt(ids: IdColumn, position: number): Long {
  const id = ids[position];
  return typeof id === 'string' ? position : id;
}

export function placementOf(strategy: PartitionStrategy, ids: IdColumn, numPartitions: number): Placement {
  if (typeof strategy === 'function') return customPlacement(strategy, ids, numPartitions);
  return placements[checkChoice('The partition strategy', strategy, strategyNames)](ids, numPartitions);
}

const placements: Record<StrategyName, (ids: IdColumn, numPartitions: number) => Placement> = {
  EdgePartition1D(ids, numPartitions) {
    const partition = perVertex(ids, (id) => floorMod(mixedRemainder(id, numPartitions), numPartitions));
    return (src) => partition[src];
  },

  EdgePartition2D(ids, numPartitions) {
    const columns = Math.ceil(Math.sqrt(numPartitions));
    if (columns * columns === numPartitions) {
      const cell = perVertex(ids, (id) => mixedRemainder(id, columns));
      return (src, dst) => floorMod(cell[src] * columns + cell[dst], numPartitions);
    }
    const rows = Math.ceil(numPartitions / columns);
    const lastRows = numPartitions - rows * (columns - 1);
    const column = perVertex(ids, (id) => Math.trunc(mixedRemainder(id, numPartitions) / rows));
    const row = perVertex(ids, (id) => mixedRemainder(id, rows));
    const lastRow = perVertex(ids, (id) => mixedRemainder(id, lastRows));
    return (src, dst) => floorMod(column[src] * rows + (column[src] < columns - 1 ? row : lastRow)[dst], numPartitions);
  },

  RandomVertexCut(ids, numPartitions) {
    const hash = perVertex(ids, scalaLongHash);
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
  const hash = perVertex(ids, scalaLongHash);
  return (src, dst) => floorMod(pairHash(hash[src], hash[dst]), numPartitions);
}

function perVertex(ids: IdColumn, compute: (id: Long) => number): Int32Array {
  const results = new Int32Array(ids.length);
  for (let position = 0; position < ids.length; position++) results[position] = compute(longAt(ids, position));
  return results;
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
