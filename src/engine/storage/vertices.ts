import { atPlace } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { type Column, store } from '../values/column.ts';
import type { VertexIndex } from './vertex-index.ts';

/** Partitioned vertex values. Filtering only clears entries of the mask, so the index stays shared. */
export interface Vertices {
  readonly index: VertexIndex;
  readonly values: Owned<Column>;
  /** One byte a slot: 1 where the vertex is present. */
  readonly masks: Owned<Uint8Array>;
}

export type VertexFunction<Result> = (id: VertexId, value: unknown, partition: number, slot: number) => Result;

export function allPresent(index: VertexIndex): Owned<Uint8Array> {
  return runtime.eachOwned(index.numPartitions, (partition) => new Uint8Array(index.members[partition].length).fill(1));
}

/** Visits one partition's present vertices in id order. A failure is reported under `functionName` with its vertex. */
export function eachVertex(
  vertices: Vertices,
  partition: number,
  functionName: string,
  visit: VertexFunction<void>,
): void {
  const { ids, members } = vertices.index;
  const [dense, values, mask] = [members[partition], vertices.values[partition], vertices.masks[partition]];
  let slot = 0;
  runtime.locate = () => ({ functionName, vertex: ids[dense[slot]] });
  try {
    for (; slot < dense.length; slot++) {
      if (!mask[slot]) continue;
      visit(ids[dense[slot]], values[slot], partition, slot);
    }
  } catch (error) {
    throw atPlace(error, {
      functionName,
      vertex: ids[dense[slot]],
      args: { id: ids[dense[slot]], value: values[slot] },
    });
  }
}

export function mapVertexValues(vertices: Vertices, functionName: string, map: VertexFunction<unknown>): Vertices {
  const values = runtime.eachOwned(vertices.index.numPartitions, (partition) => {
    let column: Column = new Float64Array(vertices.masks[partition].length);
    eachVertex(vertices, partition, functionName, (id, value, _, slot) => {
      column = store(column, slot, map(id, value, partition, slot));
    });
    return column;
  });
  return { ...vertices, values };
}

export function filterVertices(vertices: Vertices, functionName: string, keep: VertexFunction<unknown>): Vertices {
  const masks = runtime.eachOwned(vertices.index.numPartitions, (partition) => {
    const mask = new Uint8Array(vertices.masks[partition].length);
    eachVertex(vertices, partition, functionName, (id, value, _, slot) => {
      mask[slot] = keep(id, value, partition, slot) ? 1 : 0;
    });
    return mask;
  });
  return { ...vertices, masks };
}

export function countPresent(mask: Uint8Array): number {
  let count = 0;
  for (let slot = 0; slot < mask.length; slot++) count += mask[slot];
  return count;
}

export function countVertices(vertices: Vertices): number {
  return runtime.sum('count vertices', vertices.index.numPartitions, (p) => countPresent(vertices.masks[p]));
}

export function presentSlots(mask: Uint8Array): Int32Array {
  const slots = new Int32Array(countPresent(mask));
  for (let slot = 0, next = 0; next < slots.length; slot++) if (mask[slot]) slots[next++] = slot;
  return slots;
}
