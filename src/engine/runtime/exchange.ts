/** How workers talk. Every worker makes the same calls in the same order, and each call waits for all of them. */
export interface Exchange {
  readonly rank: number;
  readonly size: number;
  /** Milliseconds spent so far waiting for other workers. */
  readonly waited: number;
  /**
   * Hands `outgoing[w]` to worker `w`, and returns what each worker addressed to this one.
   * If their `purpose` differs, the workers have taken different paths through the script, and all of them throw.
   */
  allToAll<Item>(purpose: string, outgoing: readonly Item[]): readonly Item[];
  /** Throws if the run has been called off, as `allToAll` does, but waits for no other worker. */
  checkAborted?(): void;
}

export const singleThread: Exchange = { rank: 0, size: 1, waited: 0, allToAll: (_purpose, outgoing) => outgoing };

const lent = new WeakSet<object>();

/** Marks a typed array that its receiver will be done with before the next exchange, so that it needs no copy of its own. */
export function lend<Items extends ArrayBufferView>(array: Items): Items {
  lent.add(array);
  return array;
}

export function isLent(array: ArrayBufferView): boolean {
  return lent.has(array);
}
