import { atPlace } from '../errors.ts';
import { runAt } from '../storage/counting-sort.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import type { Edges } from '../storage/edges.ts';
import { type RoutingTable, slotsOfEntries } from '../storage/routing-table.ts';
import type { Column } from '../values/column.ts';
import type { EngineArena } from '../wasm/engine-arena.ts';
import { isSparse } from './message-buffer.ts';
import { NumberBlocks } from './number-blocks.ts';
import { ACTIVE, FLAG_BITS, LISTED, ROLE_BITS, VALUE } from './shuffle-block.loops.ts';
import { type BlockWriter, blockWriters, type ShuffleBlock } from './shuffle-block.ts';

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

/** The flags of the entry that goes to a replica in the given roles, or 0 if none does. */
export function carriedTo(roles: number, flags: number, { read, filled, active }: ShipSides): number {
  const needsValue = (roles & read) !== 0 && ((flags & VALUE) !== 0 || (roles & filled) === 0);
  return (needsValue ? VALUE : 0) | (roles & active ? flags & ACTIVE : 0);
}

/** Makes one vertex partition's blocks for the edge partitions, along its routing table. */
export class RoutePacker {
  private readonly edges: Edges;
  private readonly owner: number;
  private readonly arena: EngineArena;
  private readonly writers: BlockWriter[];
  /** The routing table as the arena holds it. It is copied there when many numbers are first shipped. */
  private held?: Omit<RoutingTable, 'start'> & { readonly slot: Int32Array; readonly numberBlocks: NumberBlocks };

  constructor(edges: Edges, owner: number, arena: EngineArena) {
    this.edges = edges;
    this.owner = owner;
    this.arena = arena;
    this.writers = blockWriters(edges.partitions.length);
  }

  pack(shipment: Shipment, sides: ShipSides): (ShuffleBlock | undefined)[] {
    const { values, slots } = shipment;
    return values instanceof Float64Array && !isSparse(slots.length, values.length)
      ? this.packNumbers(values, shipment, sides)
      : this.packEach(shipment, sides);
  }

  /** The edge partitions that one vertex's value goes to. */
  destinationsOf(slot: number, { slots, flags }: Shipment, sides: ShipSides): number[] {
    if (slots[runAt(slots, slot, slots.length)] !== slot) return [];
    const { start, partition, role } = this.edges.routing[this.owner];
    const destinations: number[] = [];
    for (let entry = start[slot]; entry < start[slot + 1]; entry++) {
      if (carriedTo(role[entry], flags[slot], sides) & VALUE) destinations.push(partition[entry]);
    }
    return destinations;
  }

  private packNumbers(
    values: Float64Array,
    { slots, flags }: Shipment,
    sides: ShipSides,
  ): (ShuffleBlock | undefined)[] {
    const { arena } = this;
    this.held ??= this.hold();
    const { slot, partition, local, role, numberBlocks } = this.held;
    const carried = new Uint8Array((2 * LISTED) << ROLE_BITS).map((_, key) => {
      const [vertexFlags, roles] = [key >> ROLE_BITS, key & (SRC | DST)];
      return vertexFlags & LISTED ? carriedTo(roles, vertexFlags, sides) : 0;
    });
    return arena.briefly(() => {
      const listed = arena.bytes(values.length);
      arena.loops.listFlags(slots, slots.length, flags, listed);
      return numberBlocks.fill((...into) =>
        arena.loops.packValues(slot, partition, local, role, slot.length, listed, carried, values, ...into),
      );
    });
  }

  private hold(): NonNullable<RoutePacker['held']> {
    const { arena, edges } = this;
    const table = edges.routing[this.owner];
    const [partition, local, role] = [arena.hold(table.partition), arena.hold(table.local), arena.hold(table.role)];
    const sizes = arena.ints(edges.partitions.length);
    arena.loops.tallyPlaced(partition, partition.length, sizes);
    return { partition, local, role, slot: slotsOfEntries(table, arena), numberBlocks: new NumberBlocks(sizes, arena) };
  }

  private packEach({ values, slots, flags }: Shipment, sides: ShipSides): (ShuffleBlock | undefined)[] {
    const { start, partition, local, role } = this.edges.routing[this.owner];
    const { writers } = this;
    const numbers = values instanceof Float64Array ? values : undefined;
    let slot = 0;
    try {
      for (let i = 0; i < slots.length; i++) {
        slot = slots[i];
        for (let entry = start[slot]; entry < start[slot + 1]; entry++) {
          const carried = carriedTo(role[entry], flags[slot], sides);
          if (carried === 0) continue;
          const address = (local[entry] << FLAG_BITS) | carried;
          if (numbers) writers[partition[entry]].addNumber(address, numbers[slot]);
          else writers[partition[entry]].add(address, carried & VALUE ? values[slot] : 0);
        }
      }
    } catch (error) {
      const { ids, members } = this.edges.index;
      throw atPlace(error, { functionName: 'Shipping the value', vertex: ids[members[this.owner][slot]] });
    }
    return writers.map((writer) => writer.seal());
  }
}
