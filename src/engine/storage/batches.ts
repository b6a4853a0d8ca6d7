// Sorts a file's edges into batches, one for each of this worker's partitions.
import type { GraphData } from '../graph-data.ts';
import type { Placement } from '../partitioning/strategies.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { arenaFor, type EngineArena } from '../wasm/engine-arena.ts';
import type { EdgeBatch } from './edges.ts';

/** Small enough for a chunk, and the arrays that are made from it, to stay in the cache. */
const recordsPerChunk = 2 ** 15;

/** Some records' edges, in an undirected graph each with its mirror image. `first` counts the edges before them. */
interface Chunk {
  readonly src: Int32Array;
  readonly dst: Int32Array;
  readonly first: number;
}

/** Slice `i` of a list starts at `floor(i * length / numSlices)`. */
export function sliceOf(position: number, length: number, numSlices: number): number {
  return Math.floor(((position + 1) * numSlices - 1) / length);
}

/** Without a placement, edges stay in slices of the input. With `keepRecords`, an edge stores its record's number. */
export function batchesOf(
  data: GraphData,
  numPartitions: number,
  place: Placement | undefined,
  keepRecords: boolean,
): Owned<EdgeBatch> {
  const shift = data.directed ? 0 : 1;
  const numEdges = data.src.length * 2 ** shift;
  const chunkEdges = Math.min(numEdges, recordsPerChunk << shift);
  const arena = arenaFor(numEdges);
  const { loops } = arena;
  const placed = arena.shorts(numEdges);
  eachChunk(data, arena, chunkPlacer(data, numPartitions, place, placed, arena));
  const sizes = arena.ints(numPartitions + 1);
  loops.tallyPlaced(placed, numEdges, sizes);

  const batches = runtime.eachOwned(numPartitions, (partition) => {
    const column = (): Int32Array => new Int32Array(sizes[partition]);
    return { src: column(), dst: column(), stored: keepRecords ? column() : undefined };
  });
  const filled = new Int32Array(numPartitions);
  const ends = arena.ints(numPartitions + 1);
  const [sources, targets, records] = [arena.ints(chunkEdges), arena.ints(chunkEdges), arena.ints(chunkEdges)];
  eachChunk(data, arena, ({ src, dst, first }) => {
    const own = placed.subarray(first);
    loops.tallyPlaced(own, src.length, ends.fill(0));
    loops.sizesToStarts(ends, ends.length);
    loops.groupEdges(own, src, dst, src.length, first >>> shift, shift, ends, sources, targets, records);
    batches.forEach((batch, partition) => {
      const [start, end] = [partition === 0 ? 0 : ends[partition - 1], ends[partition]];
      batch.src.set(sources.subarray(start, end), filled[partition]);
      batch.dst.set(targets.subarray(start, end), filled[partition]);
      batch.stored?.set(records.subarray(start, end), filled[partition]);
      filled[partition] += end - start;
    });
  });
  return batches;
}

function eachChunk(data: GraphData, arena: EngineArena, visit: (chunk: Chunk) => void): void {
  for (let record = 0; record < data.src.length; record += recordsPerChunk) {
    const [from, to] = [data.src, data.dst].map((ends) => ends.subarray(record, record + recordsPerChunk));
    arena.briefly(() => {
      if (data.directed) return visit({ src: from, dst: to, first: record });
      const [src, dst] = [arena.ints(2 * from.length), arena.ints(2 * from.length)];
      arena.loops.mirrorEdges(from, to, from.length, src, dst);
      return visit({ src, dst, first: 2 * record });
    });
  }
}

/** Writes each edge's partition to `placed`, and `numPartitions` for the mirror image that a self loop lacks. */
function chunkPlacer(
  data: GraphData,
  numPartitions: number,
  place: Placement | undefined,
  placed: Uint16Array,
  arena: EngineArena,
): (chunk: Chunk) => void {
  if (place?.grid) {
    const { grid } = place;
    const row = arena.hold(grid.row);
    const [column, lastRow] = [grid.column, grid.lastRow].map((table) =>
      table === grid.row ? row : arena.hold(table),
    );
    const [columns, rows] = [0, 1].map(() => arena.ints(Math.min(placed.length, 2 * recordsPerChunk)));
    return ({ src, dst, first }) => {
      const into = placed.subarray(first);
      arena.loops.placeOnGrid(
        src,
        dst,
        src.length,
        column,
        grid.stride,
        row,
        lastRow,
        grid.lastColumn,
        numPartitions,
        columns,
        rows,
        into,
      );
    };
  }
  const shift = data.directed ? 0 : 1;
  return ({ src, dst, first }) => {
    for (let i = 0; i < src.length; i++) {
      if (src[i] < 0) placed[first + i] = numPartitions;
      else if (place) placed[first + i] = place(src[i], dst[i]);
      else placed[first + i] = sliceOf((first + i) >>> shift, data.src.length, numPartitions);
    }
  };
}
