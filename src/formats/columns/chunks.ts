import { arenaFor, type FormatsArena } from '../loops/formats-arena.ts';
import { sharedArray } from './shared-array.ts';

/** It is even, so that the two ends of an edge share a chunk, and small enough to stay in the cache. */
const chunkLength = 2 ** 16;

/** Views of the pages, for a compiled loop to copy and go through one at a time. */
export function chunksOf(pages: readonly Int32Array[]): Int32Array[] {
  return pages.flatMap((page) =>
    Array.from({ length: Math.ceil(page.length / chunkLength) }, (_, i) =>
      page.subarray(i * chunkLength, (i + 1) * chunkLength),
    ),
  );
}

/** Lets a loop overwrite each chunk, by way of a copy in the arena. */
export function rewrite(chunks: readonly Int32Array[], arena: FormatsArena, change: (held: Int32Array) => void): void {
  for (const chunk of chunks) {
    arena.briefly(() => {
      const held = arena.hold(chunk);
      change(held);
      chunk.set(held);
    });
  }
}

/** Splits ends that alternate between source and target into a column of each. */
export function unzipEnds(pages: readonly Int32Array[], numEdges: number): { src: Int32Array; dst: Int32Array } {
  const [src, dst] = [0, 1].map(() => sharedArray<Int32Array>(Int32Array, numEdges));
  const edgesAtOnce = Math.min(numEdges, chunkLength / 2);
  const arena = arenaFor(numEdges);
  const [sources, targets] = [arena.ints(edgesAtOnce), arena.ints(edgesAtOnce)];
  let edge = 0;
  for (const chunk of chunksOf(pages)) {
    const count = chunk.length / 2;
    arena.loops.unzip(chunk, count, sources, targets);
    src.set(sources.subarray(0, count), edge);
    dst.set(targets.subarray(0, count), edge);
    edge += count;
  }
  return { src, dst };
}
