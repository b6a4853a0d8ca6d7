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

interface Claims {
  readonly slot: Int32Array;
  readonly local: Int32Array;
  readonly role: Int32Array;
}

/** Each edge partition tells each vertex partition which of its vertices it holds. */
export function buildRoutingTables(index: VertexIndex, partitions: Owned<EdgePartition>): Owned<RoutingTable> {
  const sent = runtime.eachOwned(partitions.length, claimer(index, partitions));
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

function claimer(index: VertexIndex, partitions: Owned<EdgePartition>): (partition: number) => (Claims | undefined)[] {
  const largest = partitions.reduce((most, { dense, numEdges }) => Math.max(most, numEdges + 8 * dense.length), 0);
  const arena = arenaFor(4 * (2 * (index.ids.length + index.numPartitions + 1) + largest));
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

function tableOf(numSlots: number, claims: readonly (Claims | undefined)[]): RoutingTable {
  const size = claims.reduce((sum, claim) => sum + (claim?.slot.length ?? 0), 0);
  const arena = arenaFor(4 * (numSlots + 1) + 19 * size);
  const { loops } = arena;
  const [partition, local, role] = [arena.shorts(size), arena.ints(size), arena.bytes(size)];
  // Each slot's entries grow at the next slot's start, which so ends up in its place.
  const start = arena.ints(numSlots + 1);
  const next = start.subarray(1);
  for (const claim of claims) if (claim) loops.tally(claim.slot, claim.slot.length, next);
  loops.sizesToStarts(next, numSlots);
  claims.forEach((claim, from) => {
    if (claim)
      loops.enterClaims(from, claim.slot, claim.local, claim.role, claim.slot.length, next, partition, local, role);
  });
  return { start: start.slice(), partition: partition.slice(), local: local.slice(), role: role.slice() };
}
