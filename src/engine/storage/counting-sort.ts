/** Where each key's run starts once items are sorted by key, with the total at the end. */
export function runStarts(keys: Int32Array, numKeys: number): Int32Array {
  const starts = new Int32Array(numKeys + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  for (let key = 0; key < numKeys; key++) starts[key + 1] += starts[key];
  return starts;
}

/** The positions of `keys` in a stable order of ascending key. */
export function orderByKey(keys: Int32Array, starts: Int32Array): Int32Array {
  const next = starts.slice();
  const order = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) order[next[keys[i]]++] = i;
  return order;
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
