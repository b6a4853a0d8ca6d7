import type { int } from '../../wasm/dialect.ts';

/**
 * Gives `first`, `first + step` and so on the commonest label on their two lists, or the smallest of those.
 * `votes` is all zeros before and after.
 */
export function electLabels(
  outStart: Int32Array,
  out: Int32Array,
  intoStart: Int32Array,
  into: Int32Array,
  count: int,
  first: int,
  step: int,
  labels: Int32Array,
  votes: Int32Array,
  elected: Int32Array,
): void {
  for (let vertex = first; vertex < count; vertex += step) {
    let best = labels[vertex];
    let most = 0;
    for (let side = 0; side < 2; side++) {
      const start = side === 0 ? outStart : intoStart;
      const list = side === 0 ? out : into;
      for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
        const label = labels[list[at]];
        const total = votes[label] + 1;
        votes[label] = total;
        if (total > most || (total === most && label < best)) {
          best = label;
          most = total;
        }
      }
    }
    for (let at = outStart[vertex], end = outStart[vertex + 1]; at < end; at++) votes[labels[out[at]]] = 0;
    for (let at = intoStart[vertex], end = intoStart[vertex + 1]; at < end; at++) votes[labels[into[at]]] = 0;
    elected[vertex] = best;
  }
}
