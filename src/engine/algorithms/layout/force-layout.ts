// The layout for a caller that has only a list of edges and one thread, and wants to show it as it forms.
import { SuperstepError } from '../../errors.ts';
import { singleThread } from '../../runtime/exchange.ts';
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import { arenaFor } from '../../wasm/engine-arena.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { type LayoutOptions, layOut } from './program.ts';

type Integers = Int32Array | Uint32Array | Int16Array | Uint16Array | Int8Array | Uint8Array;

export interface EdgeList {
  readonly numVertices: number;
  /** Each end is a number from 0 to `numVertices - 1`. */
  readonly src: Integers;
  readonly dst: Integers;
}

export interface LayoutFrame {
  /** The x and y of every vertex, interleaved. The array is the caller's to keep or to transfer. */
  readonly positions: Float32Array;
  /** From 0 for the first frame to 1 for the last. */
  readonly progress: number;
}

/** Making a frame takes a few passes over all vertices, so they are at least this much progress apart. */
const progressPerFrame = 0.04;

/** Yields a rough picture as soon as it can, and then better ones. The last is what the built-in `layout` gives. */
export function* forceLayout(edges: EdgeList, options: LayoutOptions = {}): Generator<LayoutFrame> {
  let due = 0;
  for (const { progress, points } of layOut(outEdgesOf(edges), options, singleThread)) {
    if (progress < due && progress < 1) continue;
    due = progress + progressPerFrame;
    yield { positions: points(), progress };
  }
}

function outEdgesOf({ numVertices, src, dst }: EdgeList): Adjacency {
  // A compiled loop would not notice an end that is out of range, and would write to the wrong place.
  if (src.length !== dst.length)
    throw new SuperstepError(`There are ${src.length} sources, but ${dst.length} destinations.`);
  for (let edge = 0; edge < src.length; edge++) {
    if (Math.min(src[edge], dst[edge]) < 0 || Math.max(src[edge], dst[edge]) >= numVertices)
      throw new SuperstepError(`Edge ${edge} has an end that is not one of the ${numVertices} vertices.`);
  }
  const arena = arenaFor(numVertices + src.length);
  const [start, neighbors] = [arena.ints(numVertices + 1), arena.ints(src.length)];
  arena.briefly(() => {
    const [sources, targets] = [arena.ints(src.length), arena.ints(src.length)];
    sources.set(src);
    targets.set(dst);
    start.set(runStarts(sources, numVertices, arena));
    arena.loops.lookUp(targets, orderByKey(sources, start, arena), src.length, neighbors);
  });
  return { start, neighbors, arena };
}
