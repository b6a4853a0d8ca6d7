import { heap } from '../wasm/engine-arena.ts';

/** Where each key's run starts once items are sorted by key, with the total at the end. */
export function runStarts(keys: Int32Array, numKeys: number, arena = heap): Int32Array {
  const starts = arena.ints(numKeys + 1);
  arena.loops.tally(keys, keys.length, starts);
  arena.loops.sizesToStarts(starts, starts.length);
  return starts;
}

/** The positions of `keys` in a stable order of ascending key. */
export function orderByKey(keys: Int32Array, starts: Int32Array, arena = heap): Int32Array {
  const order = arena.ints(keys.length);
  arena.briefly(() => arena.loops.orderByKey(keys, keys.length, arena.copy(starts), order));
  return order;
}

/** The same for falling key. It overwrites `keys`, which must be the arena's own. */
export function orderByFallingKey(keys: Int32Array, arena = heap): Int32Array {
  const highest = arena.loops.flipKeys(keys, keys.length);
  return orderByKey(keys, runStarts(keys, highest + 1, arena), arena);
}

/** The last run that starts at or before `position`. */
export function runAt(starts: Int32Array, position: number, numRuns = starts.length - 1): number {
  let low = 0;
  let high = numRuns;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle;
  }
  return low;
}
