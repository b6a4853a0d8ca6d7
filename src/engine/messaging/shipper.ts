import { type Owned, runtime, type Transfers } from '../runtime/runtime.ts';
import { countVertexCopies, type Edges } from '../storage/edges.ts';
import { type Column, store } from '../values/column.ts';
import { isObject } from '../values/kinds.ts';
import { arenaFor, type EngineArena, engineArenas } from '../wasm/engine-arena.ts';
import { MessageBuffer } from './message-buffer.ts';
import { copyOfReplicas, protectReplica } from './protected-replicas.ts';
import { RoutePacker, type Shipment, type ShipSides } from './route-packer.ts';
import { FLAG_BITS, VALUE } from './shuffle-block.loops.ts';
import type { ShuffleBlock } from './shuffle-block.ts';

/** What this worker's vertex partitions shipped. Valid until the next shipment. */
export interface Shipped {
  readonly sent: Transfers<ShuffleBlock>;
  /** How many of a block's entries carry a value. */
  countValues(block: ShuffleBlock): number;
  /** The edge partitions that one vertex's value went to. */
  destinationsOf(owner: number, slot: number): number[];
}

export const nothingShipped: Shipped = { sent: [], countValues: () => 0, destinationsOf: () => [] };

/** Sends vertex values along the routing tables to their replicas. */
export class Shipper {
  /** By edge partition. Columns of numbers are in the shipper's arena. */
  readonly replicas: Column[];
  /** The replicas that the last shipment called active. */
  readonly active: Owned<MessageBuffer>;
  private readonly edges: Edges;
  private readonly arena: EngineArena;
  private readonly packers: Owned<RoutePacker>;

  /** Starts from a copy of earlier replicas, if there are any. */
  constructor(edges: Edges, earlier?: Owned<Column>) {
    const { partitions, routing } = edges;
    const arena = arenaFor(countVertexCopies(edges));
    this.edges = edges;
    this.arena = arena;
    this.replicas = partitions.map(({ dense }, partition) => {
      const column = earlier?.[partition];
      if (!column) return arena.numbers(dense.length);
      return column instanceof Float64Array ? arena.copy(column) : copyOfReplicas(column);
    });
    this.active = partitions.map(({ dense }) => new MessageBuffer(dense.length, arena));
    this.packers = routing.map((_, owner) => new RoutePacker(edges, owner, arena));
  }

  ship(shipments: Owned<Shipment>, sides: ShipSides): Shipped {
    const { index, partitions } = this.edges;
    const sent = runtime.eachOwned(index.numPartitions, (owner) => this.packers[owner].pack(shipments[owner], sides));
    runtime.shuffle('ship vertex values', sent, partitions.length).forEach((blocks, partition) => {
      this.active[partition].clear();
      for (const block of blocks) if (block) this.arena.briefly(() => this.unpack(block, partition));
    });
    return {
      sent,
      countValues: ({ addresses }) => this.arena.loops.countValues(addresses, addresses.length),
      destinationsOf: (owner, slot) => this.packers[owner].destinationsOf(slot, shipments[owner], sides),
    };
  }

  /** Nothing of the shipper may be used afterwards, its replicas and what it shipped included. */
  release(): void {
    engineArenas.release(this.arena);
  }

  private unpack(block: ShuffleBlock, partition: number): void {
    const { loops } = this.arena;
    const { values } = block;
    const addresses = this.arena.hold(block.addresses);
    const active = this.active[partition];
    active.size = loops.unpackActive(addresses, addresses.length, active.counts, active.used, active.size);
    let replicas = this.replicas[partition];
    if (values instanceof Float64Array && replicas instanceof Float64Array) {
      loops.unpackValues(addresses, values, addresses.length, replicas);
      return;
    }
    for (let i = 0; i < addresses.length; i++) {
      if (!(addresses[i] & VALUE)) continue;
      const value = values[i];
      replicas = store(replicas, addresses[i] >> FLAG_BITS, value);
      if (isObject(value)) protectReplica(replicas, value);
    }
    this.replicas[partition] = replicas;
  }
}
