import { type Owned, runtime } from '../runtime/runtime.ts';
import { arenaFor, type EngineArena } from '../wasm/engine-arena.ts';
import { orderByKey, runStarts } from './counting-sort.ts';
import { DST, type EdgePartition, SRC } from './edge-partition.ts';
import { lookUp } from './int-arrays.ts';
import type { VertexIndex } from './vertex-index.ts';

/** For one vertex partition: the replicas of slot `s` are the entries `start[s]` up to `start[s + 1]`. */
export interface RoutingTable {
  readonly start: Int32Array;
  /** By entry: the edge partition, the local number there, and SRC, DST or both. */
  readonly partition: Uint16Array;
  readonly local: Int32Array;
  readonly role: Uint8Array;
}

interface ReplicaList {
  readonly slot: Int32Array;
  readonly local: Int32Array;
  readonly role: Int32Array;
}

/** Each edge partition tells each vertex partition which of its vertices it holds. */
export function buildRoutingTables(index: VertexIndex, partitions: Owned<EdgePartition>): Owned<RoutingTable> {
  const sent = runtime.eachOwned(partitions.length, replicaLister(index, partitions));
  const received = runtime.shuffle('build routing tables', sent, index.numPartitions);
  return runtime.eachOwned(index.numPartitions, (owner) => tableOf(index.members[owner].length, received[owner]));
}

/** By entry: its slot. */
export function slotsOfEntries({ start, local }: RoutingTable, arena: EngineArena): Int32Array {
  const slots = arena.ints(local.length);
  arena.loops.numberRuns(start, start.length - 1, slots);
  return slots;
}

export function reverseRoutingTable(table: RoutingTable): RoutingTable {
  return { ...table, role: table.role.map(oppositeSides) };
}

export function oppositeSides(sides: number): number {
  return (sides & SRC ? DST : 0) | (sides & DST ? SRC : 0);
}

function replicaLister(
  index: VertexIndex,
  partitions: Owned<EdgePartition>,
): (partition: number) => (ReplicaList | undefined)[] {
  const arena = arenaFor(partitions.reduce((sum, { numEdges }) => sum + numEdges, 0));
  const [ownerOf, slotOf] = [arena.hold(index.owner), arena.hold(index.slot)];
  return (number) =>
    arena.briefly(() => {
      const { clusterSource, dst } = partitions[number];
      const dense = arena.hold(partitions[number].dense);
      const roles = arena.ints(dense.length);
      arena.loops.setAt(roles, dst, dst.length, DST);
      arena.loops.addRole(roles, clusterSource, clusterSource.length, SRC);
      const owners = lookUp(ownerOf, dense, arena);
      const starts = runStarts(owners, index.numPartitions, arena);
      const locals = orderByKey(owners, starts, arena);
      const columns = [lookUp(slotOf, lookUp(dense, locals, arena), arena), locals, lookUp(roles, locals, arena)];
      return index.members.map((_, owner) => {
        if (starts[owner] === starts[owner + 1]) return undefined;
        const [slot, local, role] = columns.map((column) => column.slice(starts[owner], starts[owner + 1]));
        return { slot, local, role };
      });
    });
}

function tableOf(numSlots: number, lists: readonly (ReplicaList | undefined)[]): RoutingTable {
  const size = lists.reduce((sum, list) => sum + (list?.slot.length ?? 0), 0);
  const arena = arenaFor(size);
  const { loops } = arena;
  const [partition, local, role] = [arena.shorts(size), arena.ints(size), arena.bytes(size)];
  // `next[s]` is where the entries of slot `s` are written. It ends up at their end, and so is `start[s + 1]` too.
  const start = arena.ints(numSlots + 1);
  const next = start.subarray(1);
  for (const list of lists) if (list) loops.tally(list.slot, list.slot.length, next);
  loops.sizesToStarts(next, numSlots);
  lists.forEach((list, from) => {
    if (list)
      loops.enterReplicas(from, list.slot, list.local, list.role, list.slot.length, next, partition, local, role);
  });
  return { start: start.slice(), partition: partition.slice(), local: local.slice(), role: role.slice() };
}
