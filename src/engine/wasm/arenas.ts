import { Arena, type Instance } from './arena.ts';

// Nearly every host has these, but the language's own types do not.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number; shared: boolean }) => Instance['memory'];
  Instance: new (module: object, imports: object) => Pick<Instance, 'exports'>;
};

/**
 * Below `fromItems`, setting up WebAssembly's memory costs more than it saves. `maxPages` are tried in order: the 4 GB
 * that WebAssembly can address, and then what a phone is likely to grant.
 */
export const arenaLimits = { fromItems: 2 ** 14, maxPages: [2 ** 16, 2 ** 13] };

/** Not even one integer for each of this many items would fit in WebAssembly's memory. */
const maxItems = 2 ** 30;

/** A new arena costs a page fault for every 4 kB that it uses, which is much of a short run. So this much is kept for reuse. */
const maxKeptBytes = 2 ** 25;

const sizeOf = (arenas: Iterable<Arena<unknown>>): number => [...arenas].reduce((sum, { size }) => sum + size, 0);

/** Makes arenas for some loops and their compiled form, and keeps released ones for reuse. */
export class Arenas<Loops> {
  /** Ordinary arrays, and the loops as JavaScript. */
  readonly heap: Arena<Loops>;
  private readonly base64: string;
  private module?: object;
  /** The small arenas that were handed out since the last `releaseAll`. It is absent until that is first called. */
  private inUse?: Set<Arena<Loops>>;
  private readonly free: Arena<Loops>[] = [];
  /** The work that each arena was made for. Reusing it for work of a like size keeps small work from holding much memory. */
  private readonly itemsOf = new WeakMap<Arena<Loops>, number>();

  constructor(loops: Loops, base64: string) {
    this.heap = new Arena(loops);
    this.base64 = base64;
  }

  /**
   * `numItems` is about how many vertices or edges the work goes through. It decides whether WebAssembly is worth
   * setting up, and is no limit on what the arena can hold.
   */
  readonly arenaFor = (numItems: number): Arena<Loops> => {
    if (numItems < arenaLimits.fromItems || numItems >= maxItems) return this.heap;
    const alike = this.free.findIndex((arena) => Math.abs((this.itemsOf.get(arena) ?? 0) - numItems) <= numItems / 4);
    const arena = alike >= 0 ? this.free.splice(alike, 1)[0] : this.create();
    if (!arena) return this.heap;
    if (alike < 0) this.itemsOf.set(arena, numItems);
    this.forgetLargeArenas();
    if (4 * numItems <= maxKeptBytes / 2) this.inUse?.add(arena);
    return arena;
  };

  /** Takes back an arena none of whose arrays is needed any more. Without it, the garbage collector does. */
  release(arena: Arena<Loops>): void {
    this.inUse?.delete(arena);
    if (arena === this.heap || arena.size > maxKeptBytes) return;
    arena.empty();
    this.free.unshift(arena);
    while (sizeOf(this.free) > maxKeptBytes) this.free.pop();
  }

  /** For a caller who knows that no arena is needed any more. */
  releaseAll(): void {
    this.forgetLargeArenas();
    for (const arena of this.inUse ?? []) this.release(arena);
    this.inUse = new Set();
  }

  /** Listing an arena keeps it from the garbage collector, so those that have grown past the budget are taken off the list. */
  private forgetLargeArenas(): void {
    let listed = 0;
    for (const arena of this.inUse ?? []) {
      if (arena.size === 0 || listed + arena.size > maxKeptBytes / 2) this.inUse?.delete(arena);
      else listed += arena.size;
    }
  }

  private create(): Arena<Loops> | undefined {
    for (const maximum of arenaLimits.maxPages) {
      try {
        this.module ??= new WebAssembly.Module(bytesOf(atob(this.base64)));
        // No other thread sees this memory. It is a shared one because growing any other kind detaches the arrays on it.
        const memory = new WebAssembly.Memory({ initial: 0, maximum, shared: true });
        const { exports } = new WebAssembly.Instance(this.module, { env: { memory } });
        return new Arena(this.heap.loops, { exports, memory });
      } catch {
        // The host has no WebAssembly, forbids it, or cannot set this much address space aside.
      }
    }
    return undefined;
  }
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
