import { atPlace } from '../errors.ts';
import { type Mail, type Owned, runtime } from '../runtime/runtime.ts';
import { runAt } from '../storage/counting-sort.ts';
import type { Edges } from '../storage/edges.ts';
import { type Column, store } from '../values/column.ts';
import type { MessageBuffer } from './message-buffer.ts';
import { type Parcel, type ParcelWriter, parcelWriters } from './parcel.ts';

/** Flags of a vertex in a shipment, and of a parcel's entry, whose address is `local << 2 | flags`. */
export const VALUE = 1;
export const ACTIVE = 2;

/** What one vertex partition has to ship. */
export interface Shipment {
  readonly values: Column;
  /** Ascending. */
  readonly slots: Int32Array;
  /** By slot: VALUE if it changed, ACTIVE if the edge partitions must know that it is active. */
  readonly flags: Uint8Array;
}

export interface ShipSides {
  /** The sides that will be read. */
  readonly read: number;
  /** The sides that hold the unchanged values already. */
  readonly filled: number;
  /** The sides that decide whether an edge is active. */
  readonly active: number;
}

/** What this worker's vertex partitions shipped. Valid until the next shipment. */
export interface Shipped {
  readonly sent: Mail<Parcel>;
  /** The edge partitions that one vertex's value went to. */
  destinationsOf(owner: number, slot: number): number[];
}

export const nothingShipped: Shipped = { sent: [], destinationsOf: () => [] };

/** Sends vertex values along the routing tables to their replicas. */
export class Shipper {
  readonly replicas: Column[];
  private readonly edges: Edges;
  private readonly writers: ParcelWriter[][];

  /** Starts from a copy of earlier replicas, if there are any. */
  constructor(edges: Edges, earlier?: Owned<Column>) {
    this.edges = edges;
    this.replicas = runtime.eachOwned(
      edges.partitions.length,
      (partition) => earlier?.[partition].slice() ?? new Float64Array(edges.partitions[partition].dense.length),
    );
    this.writers = runtime.eachOwned(edges.index.numPartitions, () => parcelWriters(edges.partitions.length));
  }

  /** `activeSets` are refilled with the active replicas. */
  ship(shipments: Owned<Shipment>, sides: ShipSides, activeSets?: Owned<MessageBuffer>): Shipped {
    const { index, partitions } = this.edges;
    const sent = runtime.eachOwned(index.numPartitions, (owner) => this.pack(owner, shipments[owner], sides));
    const received = runtime.shuffle('ship vertex values', sent, partitions.length);
    runtime.eachOwned(partitions.length, (partition) => {
      const active = activeSets?.[partition];
      active?.clear();
      for (const parcel of received[partition]) {
        if (!parcel) continue;
        this.replicas[partition] = unpackValues(parcel, this.replicas[partition]);
        if (active) active.size = unpackActive(parcel.addresses, active);
      }
    });
    return { sent, destinationsOf: (owner, slot) => this.destinationsOf(owner, slot, shipments[owner], sides) };
  }

  private destinationsOf(owner: number, slot: number, { slots, flags }: Shipment, sides: ShipSides): number[] {
    if (slots[runAt(slots, slot, slots.length)] !== slot) return [];
    const { start, partition, role } = this.edges.routing[owner];
    const destinations: number[] = [];
    for (let entry = start[slot]; entry < start[slot + 1]; entry++) {
      if (needsValue(role[entry], sides.read, flags[slot] & VALUE ? 0 : sides.filled))
        destinations.push(partition[entry]);
    }
    return destinations;
  }

  private pack(owner: number, { values, slots, flags }: Shipment, sides: ShipSides): (Parcel | undefined)[] {
    const { start, partition, local, role } = this.edges.routing[owner];
    const { read, filled, active } = sides;
    const writers = this.writers[owner];
    const numbers = values instanceof Float64Array ? values : undefined;
    let slot = 0;
    try {
      for (let i = 0; i < slots.length; i++) {
        slot = slots[i];
        const current = flags[slot] & VALUE ? 0 : filled;
        const activeSides = flags[slot] & ACTIVE ? active : 0;
        for (let entry = start[slot]; entry < start[slot + 1]; entry++) {
          const roles = role[entry];
          const carries = (needsValue(roles, read, current) ? VALUE : 0) | (roles & activeSides ? ACTIVE : 0);
          if (carries === 0) continue;
          const address = (local[entry] << 2) | carries;
          if (numbers) writers[partition[entry]].addNumber(address, numbers[slot]);
          else writers[partition[entry]].add(address, carries & VALUE ? values[slot] : 0);
        }
      }
    } catch (error) {
      const { ids, members } = this.edges.index;
      throw atPlace(error, { functionName: 'Shipping the value', vertex: ids[members[owner][slot]] });
    }
    return writers.map((writer) => writer.seal());
  }
}

function needsValue(roles: number, read: number, current: number): boolean {
  return (roles & read) !== 0 && (roles & current) === 0;
}

function unpackValues({ addresses, values }: Parcel, replicas: Column): Column {
  if (values instanceof Float64Array && replicas instanceof Float64Array) {
    for (let i = 0; i < addresses.length; i++) if (addresses[i] & VALUE) replicas[addresses[i] >>> 2] = values[i];
    return replicas;
  }
  let column = replicas;
  for (let i = 0; i < addresses.length; i++) {
    if (addresses[i] & VALUE) column = store(column, addresses[i] >>> 2, values[i]);
  }
  return column;
}

/** Returns the new size. */
function unpackActive(addresses: Int32Array, active: MessageBuffer): number {
  const { counts, used } = active;
  let { size } = active;
  for (let i = 0; i < addresses.length; i++) {
    if (!(addresses[i] & ACTIVE)) continue;
    counts[addresses[i] >>> 2] = 1;
    used[size++] = addresses[i] >>> 2;
  }
  return size;
}
