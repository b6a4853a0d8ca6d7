import { type Owned, runtime } from '../runtime/runtime.ts';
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
  readonly role: Uint8Array;
}

/** Each edge partition tells each vertex partition which of its vertices it holds. */
export function buildRoutingTables(index: VertexIndex, partitions: Owned<EdgePartition>): Owned<RoutingTable> {
  const sent = runtime.eachOwned(partitions.length, (partition) => claimsOf(index, partitions[partition]));
  const received = runtime.shuffle('build routing tables', sent, index.numPartitions);
  return runtime.eachOwned(index.numPartitions, (owner) => tableOf(index.members[owner].length, received[owner]));
}

export function reverseRoutingTable(table: RoutingTable): RoutingTable {
  return { ...table, role: table.role.map(oppositeSides) };
}

export function oppositeSides(sides: number): number {
  return (sides & SRC ? DST : 0) | (sides & DST ? SRC : 0);
}

function claimsOf(index: VertexIndex, partition: EdgePartition): (Claims | undefined)[] {
  const roles = partition.roles();
  const owners = lookUp(index.owner, partition.dense);
  const starts = runStarts(owners, index.numPartitions);
  const byOwner = orderByKey(owners, starts);
  return index.members.map((_, owner) => {
    if (starts[owner] === starts[owner + 1]) return undefined;
    const local = byOwner.subarray(starts[owner], starts[owner + 1]);
    const slot = lookUp(index.slot, lookUp(partition.dense, local));
    return { slot, local, role: new Uint8Array(lookUp(roles, local)) };
  });
}

function tableOf(numSlots: number, claims: readonly (Claims | undefined)[]): RoutingTable {
  const start = new Int32Array(numSlots + 1);
  for (const claim of claims) for (let i = 0; claim && i < claim.slot.length; i++) start[claim.slot[i] + 1]++;
  for (let slot = 0; slot < numSlots; slot++) start[slot + 1] += start[slot];
  const size = start[numSlots];
  const table = { start, partition: new Uint16Array(size), local: new Int32Array(size), role: new Uint8Array(size) };
  const next = start.slice();
  claims.forEach((claim, partition) => {
    for (let i = 0; claim && i < claim.slot.length; i++) {
      const entry = next[claim.slot[i]]++;
      table.partition[entry] = partition;
      table.local[entry] = claim.local[i];
      table.role[entry] = claim.role[i];
    }
  });
  return table;
}
