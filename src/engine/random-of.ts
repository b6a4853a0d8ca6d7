import type { VertexId } from './graph-data.ts';
import { javaLongHash } from './partitioning/hashes.ts';
import { Random } from './runtime/random.ts';
import { hashText } from './values/key.ts';

/** A number in [0, 1) that looks random but depends only on the id and the seed, and not on any partitioning. */
export function randomOf(id: VertexId, seed = 0): number {
  return new Random(seed, typeof id === 'string' ? hashText(id) : javaLongHash(id)).next();
}
