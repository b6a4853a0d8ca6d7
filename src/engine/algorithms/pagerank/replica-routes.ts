import { lend } from '../../runtime/exchange.ts';
import { type Owned, runtime, type Transfers } from '../../runtime/runtime.ts';
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp, lookUpNumbers } from '../../storage/int-arrays.ts';
import { type RoutingTable, slotsOfEntries } from '../../storage/routing-table.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';

type Unpack = (positions: Int32Array, numbers: Float64Array, count: number, into: Float64Array) => void;

/**
 * The routing tables as fixed lists, for rounds that move one number for every replica of a role. A route lists the
 * positions that one partition exchanges with one other. Both know their order, so the numbers travel without addresses.
 */
export class ReplicaRoutes {
  private readonly arena: EngineArena;
  private readonly ofOwners: Transfers<Int32Array>;
  private readonly ofEdgePartitions: Transfers<Int32Array>;

  constructor({ index, partitions, routing }: Edges, role: number, arena: EngineArena) {
    const lists = runtime.eachOwned(index.numPartitions, (owner) =>
      arena.briefly(() => listsOf(routing[owner], role, partitions.length, arena)),
    );
    const locals = runtime.shuffle(
      'lay out routes',
      lists.map((list) => list.locals),
      partitions.length,
    );
    const held = (routes: readonly (Int32Array | undefined)[]): (Int32Array | undefined)[] =>
      routes.map((route) => route && arena.hold(route));
    this.arena = arena;
    this.ofOwners = lists.map((list) => held(list.slots));
    this.ofEdgePartitions = locals.map(held);
  }

  ship(values: Owned<Float64Array>, replicas: Owned<Float64Array>): void {
    this.move('ship numbers', this.ofOwners, values, this.ofEdgePartitions, replicas, this.arena.loops.assignAt);
  }

  /** Adds in partition order. */
  addToOwners(partials: Owned<Float64Array>, sums: Owned<Float64Array>): void {
    this.move('deliver numbers', this.ofEdgePartitions, partials, this.ofOwners, sums, this.arena.loops.addAt);
  }

  private move(
    purpose: string,
    senders: Transfers<Int32Array>,
    from: Owned<Float64Array>,
    receivers: Transfers<Int32Array>,
    into: Owned<Float64Array>,
    unpack: Unpack,
  ): void {
    const { arena } = this;
    arena.briefly(() => {
      const sent = senders.map((routes, sender) =>
        routes.map((route) => route && lend(lookUpNumbers(from[sender], route, arena))),
      );
      runtime.shuffle(purpose, sent, receivers.length).forEach((arrivals, receiver) => {
        arrivals.forEach((numbers, sender) => {
          const route = receivers[receiver][sender];
          if (numbers && route) unpack(route, numbers, route.length, into[receiver]);
        });
      });
    });
  }
}

/** By edge partition: the slots that have a replica there in the role, and its local numbers. */
function listsOf(
  table: RoutingTable,
  role: number,
  numPartitions: number,
  arena: EngineArena,
): Record<'slots' | 'locals', (Int32Array | undefined)[]> {
  const routes = arena.ints(table.local.length);
  arena.loops.routeOfEntries(table.partition, table.role, routes.length, role, numPartitions, routes);
  const starts = runStarts(routes, numPartitions + 1, arena);
  const entries = orderByKey(routes, starts, arena).subarray(0, starts[numPartitions]);
  const split = (byEntry: Int32Array): (Int32Array | undefined)[] => {
    const all = lookUp(byEntry, entries, arena).slice();
    return Array.from({ length: numPartitions }, (_, p) =>
      starts[p] < starts[p + 1] ? all.subarray(starts[p], starts[p + 1]) : undefined,
    );
  };
  return { slots: split(slotsOfEntries(table, arena)), locals: split(table.local) };
}
