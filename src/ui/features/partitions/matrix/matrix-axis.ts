import type { VertexId } from '../../../../engine/graph-data.ts';
import type { GraphRecord } from '../../../../engine/trace/types.ts';

/** Neighbouring rows, or columns, whose edges lie in these partitions and no others. */
export interface Band {
  readonly from: number;
  readonly size: number;
  readonly partitions: readonly number[];
}

export interface Axis {
  readonly ids: readonly VertexId[];
  readonly bands: readonly Band[];
}

export function axisById({ vertices }: GraphRecord): Axis {
  return { ids: vertices.map(({ id }) => id), bands: [] };
}

/**
 * Brings together the vertices whose edges, on one side, share partitions. It reads only the placement,
 * so stripes or a grid appear when the strategy really made them, even one that the user wrote.
 */
export function axisByPartition({ vertices, edges, edgePartitions }: GraphRecord, end: 'srcId' | 'dstId'): Axis {
  let groupOf = edgePartitions.map((_, partition) => partition);
  const firstPartition = new Map<VertexId, number>();
  for (const edge of edges) {
    const first = firstPartition.get(edge[end]) ?? edge.partition;
    firstPartition.set(edge[end], first);
    const [a, b] = [groupOf[first], groupOf[edge.partition]];
    if (a !== b) groupOf = groupOf.map((group) => (group === a || group === b ? Math.min(a, b) : group));
  }
  // Vertices without an edge on this side come last.
  const members = Array.from({ length: groupOf.length + 1 }, (): VertexId[] => []);
  for (const { id } of vertices) members[groupOf[firstPartition.get(id) ?? -1] ?? groupOf.length].push(id);
  const bands: Band[] = [];
  let from = 0;
  for (const [group, { length: size }] of members.entries()) {
    if (size > 0)
      bands.push({ from, size, partitions: groupOf.flatMap((own, partition) => (own === group ? [partition] : [])) });
    from += size;
  }
  return { ids: members.flat(), bands };
}
