import { lend } from '../../runtime/exchange.ts';
import { type Owned, runtime, type Transfers } from '../../runtime/runtime.ts';
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp, lookUpNumbers } from '../../storage/int-arrays.ts';
import { type RoutingTable, slotsOfEntries } from '../../storage/routing-table.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';

type Unpack = (positions: Int32Array, numbers: Float64Array, into: Float64Array) => void;

/**
 * The routing tables as fixed lists, for rounds that move `width` numbers for every replica of a role. A route lists the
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

  ship(values: Owned<Float64Array>, replicas: Owned<Float64Array>, width = 1): void {
    const { loops } = this.arena;
    this.move('ship numbers', this.ofOwners, values, this.ofEdgePartitions, replicas, width, (route, numbers, into) =>
      width === 1
        ? loops.assignAt(route, numbers, route.length, into)
        : loops.assignVectorsAt(route, numbers, route.length, width, into),
    );
  }

  /** Adds in partition order. */
  addToOwners(partials: Owned<Float64Array>, sums: Owned<Float64Array>, width = 1): void {
    const { loops } = this.arena;
    this.move('deliver numbers', this.ofEdgePartitions, partials, this.ofOwners, sums, width, (route, numbers, into) =>
      width === 1
        ? loops.addAt(route, numbers, route.length, into)
        : loops.addVectorsAt(route, numbers, route.length, width, into),
    );
  }

  private pack(from: Float64Array, route: Int32Array, width: number): Float64Array {
    if (width === 1) return lookUpNumbers(from, route, this.arena);
    const numbers = this.arena.numbers(route.length * width);
    this.arena.loops.lookUpVectors(from, route, route.length, width, numbers);
    return numbers;
  }

  private move(
    purpose: string,
    senders: Transfers<Int32Array>,
    from: Owned<Float64Array>,
    receivers: Transfers<Int32Array>,
    into: Owned<Float64Array>,
    width: number,
    unpack: Unpack,
  ): void {
    this.arena.briefly(() => {
      const sent = senders.map((routes, sender) =>
        routes.map((route) => route && lend(this.pack(from[sender], route, width))),
      );
      runtime.shuffle(purpose, sent, receivers.length).forEach((arrivals, receiver) => {
        arrivals.forEach((numbers, sender) => {
          const route = receivers[receiver][sender];
          if (numbers && route) unpack(route, numbers, into[receiver]);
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
