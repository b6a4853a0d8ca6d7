type Items = Int32Array | Float64Array | Float32Array | Uint16Array | Uint8Array;

interface ItemsType<T> {
  new (length: number): T;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

type Loop = (...args: (number | Items)[]) => unknown;

/** A compiled module with a memory of its own. Its exports take addresses in that memory where the loops take arrays. */
export interface Instance {
  readonly exports: Readonly<Record<string, Loop>>;
  readonly memory: { readonly buffer: ArrayBufferLike; grow(pages: number): number };
}

const pageBytes = 2 ** 16;
const countedFromBytes = 2 ** 22;
/** An allocator may write zeros to a smaller buffer than this, where a larger one gets fresh pages from the system. */
const untouchedFromBytes = 2 ** 25;

/**
 * Room for arrays, and the loops to run on them: as WebAssembly, or as JavaScript with the same results. A loop may read
 * any array, but must write only to the arena's own. Each of those keeps the whole arena alive, so `slice` what is to last.
 *
 * The memory grows as arrays are made. If it cannot, the arena goes on with ordinary arrays and the JavaScript loops.
 */
export class Arena<Loops> {
  readonly loops: Loops;
  /** The bytes that the memory has grown to. */
  size = 0;
  private readonly instance?: Instance;
  isCompiled: boolean;
  /** Each growth gives the memory a new buffer. Arrays on the earlier ones stay valid, because the memory is a shared one. */
  private readonly buffers: ArrayBufferLike[] = [];
  /**
   * V8 leaves shared memory out of the count that starts a garbage collection, so abandoned arenas would pile up. This
   * ordinary buffer, at least as large, is counted in its place. It is never touched, and so takes up no physical memory.
   */
  private counted?: ArrayBuffer;
  private used = 0;
  /** From this address on, the memory has never been handed out and is still zero. */
  private dirtyUntil = 0;

  constructor(loops: Loops, instance?: Instance) {
    this.instance = instance;
    this.isCompiled = instance !== undefined;
    this.loops = instance ? this.withAddresses(loops, instance) : loops;
  }

  empty(): void {
    this.used = 0;
    this.isCompiled = this.instance !== undefined;
  }

  ints(length: number): Int32Array {
    return this.zeros<Int32Array>(Int32Array, length);
  }

  /** For an array that is written before it is read. */
  unclearedInts(length: number): Int32Array {
    return this.reserve<Int32Array>(Int32Array, length, 0) ?? new Int32Array(length);
  }

  numbers(length: number): Float64Array {
    return this.zeros<Float64Array>(Float64Array, length);
  }

  floats(length: number): Float32Array {
    return this.zeros<Float32Array>(Float32Array, length);
  }

  shorts(length: number): Uint16Array {
    return this.zeros<Uint16Array>(Uint16Array, length);
  }

  bytes(length: number): Uint8Array {
    return this.zeros<Uint8Array>(Uint8Array, length);
  }

  /** The array as one of the arena's own, which may be the array itself. It spares a copy for each loop that reads it. */
  hold<T extends Items>(array: T): T {
    return !this.isCompiled || this.contains(array) ? array : this.copy(array);
  }

  /** A copy of the arena's own, for a loop to overwrite. */
  copy<T extends Items>(array: T): T {
    // V8 copies into shared memory a byte at a time unless both sides are aligned alike.
    const copied = this.reserve(array.constructor as ItemsType<T>, array.length, array.byteOffset % 8);
    copied?.set(array);
    return copied ?? (array.slice() as T);
  }

  /** Sets an array to zero, several times as fast as `fill` does in shared memory. */
  clear<T extends Items>(array: T): T {
    if (this.contains(array)) this.instance?.exports.clearBytes(array.byteOffset, array.byteLength);
    else array.fill(0);
    return array;
  }

  /** Arrays that `work` makes are valid only until it returns. */
  briefly<Result>(work: () => Result): Result {
    const { used } = this;
    try {
      return work();
    } finally {
      this.used = used;
    }
  }

  /** For other modules that are to work on the arena's arrays. There is none if the loops are JavaScript. */
  get memory(): Instance['memory'] | undefined {
    return this.instance?.memory;
  }

  contains(array: Items): boolean {
    return this.instance !== undefined && this.buffers.includes(array.buffer);
  }

  private zeros<T extends Items>(type: ItemsType<T>, length: number): T {
    const { used, dirtyUntil } = this;
    const array = this.reserve(type, length, 0);
    if (!array) return new type(length);
    if (used < dirtyUntil) this.instance?.exports.clearBytes(used, Math.min(array.byteLength, dirtyUntil - used));
    return array;
  }

  /** An array that starts `offset` bytes past a multiple of 8, or nothing if the arena works with ordinary arrays. */
  private reserve<T extends Items>(type: ItemsType<T>, length: number, offset: number): T | undefined {
    const start = this.used + offset;
    const end = 8 * Math.ceil((start + length * type.BYTES_PER_ELEMENT) / 8);
    if (this.isCompiled && end >= this.size) this.growBeyond(end);
    if (!this.isCompiled) return undefined;
    this.used = end;
    this.dirtyUntil = Math.max(this.dirtyUntil, end);
    return new type(this.buffers[0], start, length);
  }

  private growBeyond(bytes: number): void {
    const { memory } = this.instance as Instance;
    // An eighth to spare keeps the number of growths small.
    const pages = Math.floor((Math.max(bytes, 1.125 * this.size) - this.size) / pageBytes) + 1;
    try {
      memory.grow(pages);
      this.buffers.unshift(memory.buffer);
      this.size += pages * pageBytes;
      if (this.size > (this.counted?.byteLength ?? countedFromBytes))
        this.counted = new ArrayBuffer(Math.max(untouchedFromBytes, 1.25 * this.size));
    } catch {
      // The host has no more room, or the 4 GB that WebAssembly can address are used up.
      this.isCompiled = false;
    }
  }

  /** Each call passes the addresses of its arrays, after copying in those that lie elsewhere. */
  private withAddresses(loops: Loops, { exports }: Instance): Loops {
    const wrapped = Object.entries(loops as Record<string, Loop>).map(([name, loop]): [string, Loop] => {
      const compiled = exports[name];
      const call: Loop = (...args) =>
        this.briefly(() => {
          const addresses = args.map((arg) => (typeof arg === 'object' ? this.hold(arg).byteOffset : arg));
          return this.isCompiled ? compiled(...addresses) : loop(...args);
        });
      return [name, call];
    });
    return Object.fromEntries(wrapped) as Loops;
  }
}
