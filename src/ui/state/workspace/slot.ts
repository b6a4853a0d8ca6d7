export interface Slot {
  readonly id: string;
  /** A bundled graph that was only looked at. The next graph takes its place. */
  disposable: boolean;
  /** The edges of the graph that it last held, which tell that graph from any other. */
  edges?: Int32Array;
  /** Whether what is stored includes a graph. */
  hasGraph?: boolean;
  /** Lets another tab have it. */
  release?(): void;
}

/** Resolves to the function that releases a workspace, or to nothing if another tab has it or there are no locks. */
export function lock(id: string, patience = 0): Promise<(() => void) | undefined> {
  const options = patience > 0 ? { signal: AbortSignal.timeout(patience) } : { ifAvailable: true };
  return new Promise<(() => void) | undefined>((resolve, reject) => {
    const hold = (held: Lock | null): Promise<void> | void =>
      held ? new Promise((release) => resolve(release)) : resolve(undefined);
    navigator.locks.request(`superstep-${id}`, options, hold).catch(reject);
  }).catch(() => undefined);
}

export function newSlot(disposable: boolean): Slot {
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const locking = lock(id);
  return { id, disposable, release: () => void locking.then((release) => release?.()) };
}
