import { lend } from '../../runtime/exchange.ts';
import { type Mail, type Owned, runtime } from '../../runtime/runtime.ts';
import { orderByKey, runStarts } from '../../storage/counting-sort.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUp, lookUpNumbers } from '../../storage/int-arrays.ts';
import { type RoutingTable, slotsOfEntries } from '../../storage/routing-table.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';

type Unpack = (positions: Int32Array, numbers: Float64Array, count: number, into: Float64Array) => void;

/**
 * The routing tables as fixed lists, for rounds that move a number for every replica of one role: no addresses travel.
 * A lane has the positions that one partition exchanges with one other, in an order that both know.
 */
export class ReplicaLanes {
  private readonly arena: EngineArena;
  private readonly ofOwners: Mail<Int32Array>;
  private readonly ofEdgePartitions: Mail<Int32Array>;

  /** What the lanes of both roles need of an arena. */
  static bytesFor({ partitions, routing }: Edges): number {
    const entries = routing.reduce((sum, { start, local }) => sum + local.length + start.length, 0);
    const replicas = partitions.reduce((sum, { dense }) => sum + dense.length, 0);
    return 32 * (entries + replicas + partitions.length);
  }

  constructor({ index, partitions, routing }: Edges, role: number, arena: EngineArena) {
    const lists = runtime.eachOwned(index.numPartitions, (owner) =>
      arena.briefly(() => listsOf(routing[owner], role, partitions.length, arena)),
    );
    const locals = runtime.shuffle(
      'lay out lanes',
      lists.map((list) => list.locals),
      partitions.length,
    );
    const held = (lanes: readonly (Int32Array | undefined)[]): (Int32Array | undefined)[] =>
      lanes.map((lane) => lane && arena.hold(lane));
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
    senders: Mail<Int32Array>,
    from: Owned<Float64Array>,
    receivers: Mail<Int32Array>,
    into: Owned<Float64Array>,
    unpack: Unpack,
  ): void {
    const { arena } = this;
    arena.briefly(() => {
      const sent = senders.map((lanes, sender) =>
        lanes.map((lane) => lane && lend(lookUpNumbers(from[sender], lane, arena))),
      );
      runtime.shuffle(purpose, sent, receivers.length).forEach((arrivals, receiver) => {
        arrivals.forEach((numbers, sender) => {
          const lane = receivers[receiver][sender];
          if (numbers && lane) unpack(lane, numbers, lane.length, into[receiver]);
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
  const lanes = arena.ints(table.local.length);
  arena.loops.laneOfEntries(table.partition, table.role, lanes.length, role, numPartitions, lanes);
  const starts = runStarts(lanes, numPartitions + 1, arena);
  const entries = orderByKey(lanes, starts, arena).subarray(0, starts[numPartitions]);
  const split = (byEntry: Int32Array): (Int32Array | undefined)[] => {
    const all = lookUp(byEntry, entries, arena).slice();
    return Array.from({ length: numPartitions }, (_, p) =>
      starts[p] < starts[p + 1] ? all.subarray(starts[p], starts[p + 1]) : undefined,
    );
  };
  return { slots: split(slotsOfEntries(table, arena)), locals: split(table.local) };
}
