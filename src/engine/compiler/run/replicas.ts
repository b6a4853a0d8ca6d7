import { carriedTo, type ShipSides } from '../../messaging/route-packer.ts';
import { ACTIVE, ROLE_BITS, VALUE } from '../../messaging/shuffle-block.loops.ts';
import { type Owned, runtime, type Transfers } from '../../runtime/runtime.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import { Blocks, countEntries } from './blocks.ts';
import type { EdgeInputs } from './edge-inputs.ts';
import { Frontier } from './frontier.ts';
import { type Arrays, type Bound, type LinkedProgram, numbered, once } from './linked-program.ts';
import { idsAt } from './workspace.ts';

/** What one vertex partition ships from. Its arrays lie in the arena, and stay the same for the whole operator. */
export interface Owner {
  readonly values: readonly Float64Array[];
  readonly changed: Uint8Array;
}

/** The compiled ship phase, and all that a routine on edges reads. */
export class Replicas {
  readonly frontiers: Owned<Frontier>;
  /** By edge partition: the arrays for a routine that goes through all its edges. */
  readonly arrays: Owned<Arrays>;
  private readonly inputs: EdgeInputs;
  private readonly program: LinkedProgram;
  private readonly owners: Owned<Owner>;
  /** By edge partition and column. */
  private readonly replicas: Owned<Float64Array[]>;
  private readonly carried: Uint8Array;
  private carriedFor = -1;
  private readonly packers: Map<Int32Array, Bound> = new Map();
  private readonly blocks: Owned<() => Blocks>;
  private readonly unpackers: Owned<ReturnType<LinkedProgram['bind']>>;

  constructor(inputs: EdgeInputs, program: LinkedProgram, owners: Owned<Owner>, canNarrow: boolean) {
    const { edges, workspace, columns } = inputs;
    const { arena } = workspace;
    this.inputs = inputs;
    this.program = program;
    this.owners = owners;
    this.carried = arena.bytes(2 << ROLE_BITS);
    this.blocks = workspace.routing.map(({ sizes }) => once(() => new Blocks(sizes, columns.length, arena)));
    this.frontiers = edges.partitions.map(
      (partition, p) => new Frontier(partition, workspace.partitions[p], arena, canNarrow),
    );
    this.replicas = edges.partitions.map(({ dense }) => {
      const replicas: Float64Array[] = [];
      for (const column of columns) replicas[column] = arena.numbers(dense.length);
      return replicas;
    });
    this.arrays = edges.partitions.map(({ dense }, p) => ({
      ...workspace.partitions[p],
      ...inputs.edgeValues[p],
      ...this.frontiers[p].arrays,
      ...Object.fromEntries(columns.map((column) => [`replica.${column}`, this.replicas[p][column]])),
      localId: once(() => idsAt(edges.index.ids, dense, arena)),
    }));
    this.unpackers = this.arrays.map((arrays) => program.bind('unpackValues', arrays));
  }

  /** Ships some columns of every vertex, with no addresses. It leaves the active sets as they are. */
  shipAll(columns = this.inputs.columns): void {
    for (const column of columns) {
      this.inputs.routes?.ship(
        this.owners.map(({ values }) => values[column]),
        this.replicas.map((replicas) => replicas[column]),
      );
    }
  }

  /** Ships the first `counts[owner]` vertices of each list, which become the active ones. Returns the blocks. */
  ship(lists: Owned<Int32Array>, counts: Owned<number>, sides: ShipSides): Transfers<Int32Array> {
    const { edges, workspace, columns } = this.inputs;
    const { arena } = workspace;
    this.carry(sides);
    const sent = lists.map((slots, owner) => {
      if (counts[owner] === 0) return [];
      const pack = this.packers.get(slots) ?? this.packerOf(owner, slots);
      return this.blocks[owner]().fill(() => pack(counts[owner]));
    });
    runtime.shuffle('ship vertex values', sent, edges.partitions.length).forEach((blocks, partition) => {
      this.frontiers[partition].clear();
      for (const block of blocks) {
        if (block)
          arena.briefly(() => this.unpackers[partition](countEntries(block, columns.length), 0, arena.hold(block)));
      }
    });
    return sent;
  }

  private carry(sides: ShipSides): void {
    const key = (sides.read << (2 * ROLE_BITS)) | (sides.filled << ROLE_BITS) | sides.active;
    if (key === this.carriedFor) return;
    this.carriedFor = key;
    for (let at = 0; at < this.carried.length; at++)
      this.carried[at] = carriedTo(at & (SRC | DST), at >> ROLE_BITS ? ACTIVE | VALUE : ACTIVE, sides);
  }

  private packerOf(owner: number, slots: Int32Array): Bound {
    const { values, changed } = this.owners[owner];
    const { carried } = this;
    const { next } = this.blocks[owner]();
    const arrays = {
      ...this.inputs.workspace.routing[owner],
      ...numbered('value', values),
      changed,
      carried,
      slots,
      next,
    };
    const pack = this.program.bind('packValues', arrays);
    this.packers.set(slots, pack);
    return pack;
  }
}
