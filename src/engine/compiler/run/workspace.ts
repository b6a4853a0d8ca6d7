import { ReplicaRoutes } from '../../algorithms/shared/replica-routes.ts';
import type { IdColumn } from '../../graph-data.ts';
import type { Owned } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp, lookUpNumbers } from '../../storage/int-arrays.ts';
import type { RoutingTable } from '../../storage/routing-table.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';

/** An edge partition's clusters, under the names that the routines use. */
export type HeldPartition = Readonly<Record<'sources' | 'starts' | 'ends' | 'dst', Int32Array>>;

/** `sizes` has the most entries that a block to each other partition can have. */
type Sized<Arrays> = Arrays & { readonly sizes: Int32Array };

/** An id that is a number is itself, and any other is its position. */
export function idsAt(ids: IdColumn, dense: Int32Array, arena: EngineArena): Float64Array {
  return ids instanceof Float64Array ? lookUpNumbers(ids, dense, arena) : arena.copy(Float64Array.from(dense));
}

export function listPresent(mask: Uint8Array, arena: EngineArena): Int32Array {
  const slots = arena.unclearedInts(mask.length + 1);
  return slots.subarray(0, arena.loops.listMarked(mask, mask.length, slots));
}

/**
 * A graph's structure in an arena. It serves one operator after another, since copying the edges there costs as much as a
 * few supersteps. What lasts must be asked for before an operator makes its own arrays, which it does `briefly`.
 */
export class Workspace {
  readonly arena: EngineArena;
  readonly partitions: Owned<HeldPartition>;
  readonly routing: Owned<Sized<RoutingTable>>;
  /** By edge partition and local number: where the vertex lives. */
  readonly owners: Owned<Sized<Readonly<Record<'owner' | 'slot', Int32Array>>>>;
  private readonly edges: Omit<Edges, 'values'>;
  private readonly routesByRole = new Map<number, ReplicaRoutes>();
  /** By edge partition: the columns of edge values that were last used, each with its copy. */
  private readonly edgeColumns: Owned<{ original: Float64Array; readonly copy: Float64Array }[]>;

  constructor({ index, partitions, routing }: Edges, arena: EngineArena) {
    this.arena = arena;
    this.edges = { index, partitions, routing };
    this.edgeColumns = partitions.map(() => []);
    this.partitions = partitions.map(({ clusterSource, clusterStart, dst }) => {
      const starts = arena.hold(clusterStart);
      return { sources: arena.hold(clusterSource), starts, ends: starts.subarray(1), dst: arena.hold(dst) };
    });
    this.routing = routing.map((table) => {
      const [partition, sizes] = [arena.hold(table.partition), arena.ints(partitions.length)];
      arena.loops.tallyPlaced(partition, partition.length, sizes);
      return {
        start: arena.hold(table.start),
        partition,
        local: arena.hold(table.local),
        role: arena.hold(table.role),
        sizes,
      };
    });
    const [ownerOf, slotOf] = [arena.hold(index.owner), arena.hold(index.slot)];
    this.owners = partitions.map(({ dense }) => {
      const [owner, sizes] = [lookUp(ownerOf, dense, arena), arena.ints(index.numPartitions)];
      arena.loops.tally(owner, owner.length, sizes);
      return { owner, slot: lookUp(slotOf, dense, arena), sizes };
    });
  }

  serves({ partitions, routing }: Edges): boolean {
    return partitions === this.edges.partitions && routing === this.edges.routing;
  }

  /** Collective. The routes to the replicas that have any of the roles. */
  routesTo(edges: Edges, roles: number): ReplicaRoutes {
    const routes = this.routesByRole.get(roles) ?? new ReplicaRoutes(edges, roles, this.arena);
    this.routesByRole.set(roles, routes);
    return routes;
  }

  /** Copies of columns that have a number for each edge. They take the room of those that are not asked for. */
  holdEdgeColumns(partition: number, columns: readonly Float64Array[]): Float64Array[] {
    const held = this.edgeColumns[partition];
    return columns.map((column) => {
      const same = held.find(({ original }) => original === column);
      if (same) return same.copy;
      const spare = held.find(({ original }) => !columns.includes(original));
      if (!spare) return held[held.push({ original: column, copy: this.arena.copy(column) }) - 1].copy;
      spare.original = column;
      spare.copy.set(column);
      return spare.copy;
    });
  }
}
