import { type Mail, type Owned, runtime } from '../runtime/runtime.ts';
import type { Edges } from '../storage/edges.ts';
import type { RoutingTable } from '../storage/routing-table.ts';

/** The positions that one partition exchanges with one other, in an order that both know, and room for their numbers. */
interface Lane {
  readonly positions: Int32Array;
  readonly buffer: Float64Array;
}

/** The routing tables as fixed lists, for rounds that move a number for every replica of one role: no addresses travel. */
export class ReplicaLanes {
  private readonly ofOwners: Mail<Lane>;
  private readonly ofEdgePartitions: Mail<Lane>;

  constructor({ index, partitions, routing }: Edges, role: number) {
    const lists = runtime.eachOwned(index.numPartitions, (owner) => listsOf(routing[owner], role, partitions.length));
    const locals = runtime.shuffle(
      'lay out lanes',
      lists.map((list) => list.locals),
      partitions.length,
    );
    const lanesOf = (positions: readonly (Int32Array | undefined)[]): (Lane | undefined)[] =>
      positions.map((list) => (list?.length ? { positions: list, buffer: new Float64Array(list.length) } : undefined));
    this.ofOwners = lists.map((list) => lanesOf(list.slots));
    this.ofEdgePartitions = locals.map(lanesOf);
  }

  ship(values: Owned<Float64Array>, replicas: Owned<Float64Array>): void {
    move('ship numbers', this.ofOwners, values, this.ofEdgePartitions, replicas, assign);
  }

  /** Adds in partition order. */
  addToOwners(partials: Owned<Float64Array>, sums: Owned<Float64Array>): void {
    move('deliver numbers', this.ofEdgePartitions, partials, this.ofOwners, sums, add);
  }
}

type Unpack = (positions: Int32Array, numbers: Float64Array, into: Float64Array) => void;

function move(
  purpose: string,
  senders: Mail<Lane>,
  from: Owned<Float64Array>,
  receivers: Mail<Lane>,
  into: Owned<Float64Array>,
  unpack: Unpack,
): void {
  const sent = senders.map((lanes, sender) => lanes.map((lane) => lane && pack(lane, from[sender])));
  runtime.shuffle(purpose, sent, receivers.length).forEach((arrivals, receiver) => {
    arrivals.forEach((numbers, sender) => {
      const lane = receivers[receiver][sender];
      if (numbers && lane) unpack(lane.positions, numbers, into[receiver]);
    });
  });
}

function pack({ positions, buffer }: Lane, values: Float64Array): Float64Array {
  for (let i = 0; i < positions.length; i++) buffer[i] = values[positions[i]];
  return buffer;
}

function assign(positions: Int32Array, numbers: Float64Array, into: Float64Array): void {
  for (let i = 0; i < positions.length; i++) into[positions[i]] = numbers[i];
}

function add(positions: Int32Array, numbers: Float64Array, into: Float64Array): void {
  for (let i = 0; i < positions.length; i++) into[positions[i]] += numbers[i];
}

function listsOf(
  table: RoutingTable,
  wanted: number,
  numPartitions: number,
): { slots: Int32Array[]; locals: Int32Array[] } {
  const { start, partition, local, role } = table;
  const sizes = new Int32Array(numPartitions);
  for (let entry = 0; entry < role.length; entry++) if (role[entry] & wanted) sizes[partition[entry]]++;
  const [slots, locals] = [0, 1].map(() => Array.from(sizes, (size) => new Int32Array(size)));
  sizes.fill(0);
  for (let slot = 0; slot + 1 < start.length; slot++) {
    for (let entry = start[slot]; entry < start[slot + 1]; entry++) {
      if (!(role[entry] & wanted)) continue;
      const target = partition[entry];
      slots[target][sizes[target]] = slot;
      locals[target][sizes[target]++] = local[entry];
    }
  }
  return { slots, locals };
}
