// The compiled loops of `routing-table.ts`.
import type { int } from '../wasm/dialect.ts';

export function addRole(roles: Int32Array, locals: Int32Array, count: int, role: int): void {
  for (let i = 0; i < count; i++) roles[locals[i]] |= role;
}

/** Enters one edge partition's replicas. `next` has each slot's first free entry. */
export function enterReplicas(
  edgePartition: int,
  slots: Int32Array,
  locals: Int32Array,
  roles: Int32Array,
  count: int,
  next: Int32Array,
  partition: Uint16Array,
  local: Int32Array,
  role: Uint8Array,
): void {
  for (let i = 0; i < count; i++) {
    const entry = next[slots[i]]++;
    partition[entry] = edgePartition;
    local[entry] = locals[i];
    role[entry] = roles[i];
  }
}

/** Gives each item of a run the run's number. */
export function numberRuns(starts: Int32Array, numRuns: int, runOf: Int32Array): void {
  // It marks where each run starts and adds the marks up. A loop over each run would mispredict the end of every short one.
  const count = starts[numRuns];
  for (let run = 1; run < numRuns && starts[run] < count; run++) runOf[starts[run]]++;
  for (let i = 0, run = 0; i < count; i++) {
    run += runOf[i];
    runOf[i] = run;
  }
}
