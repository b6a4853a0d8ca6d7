import { Arena } from './arena.ts';

// Nearly every host has these, but the language's own types do not.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: object };
};

const pageBytes = 2 ** 16;

/** Below `fromBytes`, setting up WebAssembly's memory costs more than it saves. `spareBytes` is for aligning arrays. */
export const arenaLimits = { fromBytes: 2 ** 18, spareBytes: 2 ** 17 };

/** A new arena costs a page fault for every 4 kB that it uses, which is much of a short run. So this much is kept for reuse. */
const maxKeptBytes = 2 ** 25;

const sizeOf = (arenas: Iterable<Arena<unknown>>): number => [...arenas].reduce((sum, { size }) => sum + size, 0);

/**
 * Makes arenas for some loops and their compiled form. The size must be enough for all that an arena ever holds at once,
 * copies for loops included: growing the memory would slow down every typed array of the thread.
 */
export class Arenas<Loops> {
  /** Ordinary arrays, and the loops as JavaScript. */
  readonly heap: Arena<Loops>;
  private readonly base64: string;
  private module?: object;
  /** Some of those that were handed out since the last `releaseAll`. Absent before the first. */
  private inUse?: Set<Arena<Loops>>;
  private readonly free: Arena<Loops>[] = [];

  constructor(loops: Loops, base64: string) {
    this.heap = new Arena(loops);
    this.base64 = base64;
  }

  readonly arenaFor = (bytes: number): Arena<Loops> => {
    if (bytes < arenaLimits.fromBytes) return this.heap;
    const size = bytes + arenaLimits.spareBytes;
    const fitting = this.free.findIndex((arena) => arena.size >= size && arena.size <= 2 * size);
    const arena = fitting >= 0 ? this.free.splice(fitting, 1)[0] : this.create(size);
    if (arena && this.inUse && sizeOf(this.inUse) + arena.size <= maxKeptBytes / 2) this.inUse.add(arena);
    return arena ?? this.heap;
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
    for (const arena of this.inUse ?? []) this.release(arena);
    this.inUse = new Set();
  }

  private create(size: number): Arena<Loops> | undefined {
    try {
      this.module ??= new WebAssembly.Module(bytesOf(atob(this.base64)));
      const pages = Math.ceil(size / pageBytes);
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(this.module, { env: { memory } });
      return new Arena(exports as Loops, { buffer: memory.buffer, size });
    } catch {
      // The host has no WebAssembly, forbids it, or has no room left for it.
      return undefined;
    }
  }
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
