// Brings the partitions of all workers together in one.
import type { Owned } from '../runtime/runtime.ts';
import type { Column } from '../values/column.ts';
import { EdgePartition } from './edge-partition.ts';
import type { StoredColumn } from './edge-values.ts';
import type { GraphState } from './graph-state.ts';
import type { RoutingTable } from './routing-table.ts';

type Numbered<Item> = readonly (readonly [partition: number, item: Item])[];

/** One worker's partitions, as plain data. */
export interface GraphShare {
  readonly vertices: Numbered<{ readonly values: Column; readonly mask: Uint8Array; readonly routing: RoutingTable }>;
  readonly edges: Numbered<{
    readonly arrays: ConstructorParameters<typeof EdgePartition>;
    readonly stored: StoredColumn | undefined;
  }>;
}

export function shareOfGraph({ vertices, edges }: GraphState): GraphShare {
  return {
    vertices: vertices.masks.flatMap((mask, p) => [
      [p, { values: vertices.values[p], mask, routing: edges.routing[p] }] as const,
    ]),
    edges: edges.partitions.flatMap(({ dense, clusterSource, clusterStart, dst }, p): GraphShare['edges'] => [
      [p, { arrays: [dense, clusterSource, clusterStart, dst], stored: edges.values.stored(p) }],
    ]),
  };
}

/** `own` is this worker's view of the graph that the shares are of. */
export function joinGraphShares(own: GraphState, shares: readonly GraphShare[]): GraphState {
  const vertices = inOrder(shares.flatMap((share) => share.vertices));
  const edges = inOrder(shares.flatMap((share) => share.edges));
  return {
    vertices: {
      ...own.vertices,
      values: vertices.map(({ values }) => values),
      masks: vertices.map(({ mask }) => mask),
    },
    edges: {
      ...own.edges,
      partitions: edges.map(({ arrays }) => new EdgePartition(...arrays)),
      values: own.edges.values.withStored(edges.map(({ stored }) => stored)),
      routing: vertices.map(({ routing }) => routing),
    },
  };
}

function inOrder<Item>(numbered: Numbered<Item>): Owned<Item> {
  return numbered.toSorted(([a], [b]) => a - b).map(([, item]) => item);
}
