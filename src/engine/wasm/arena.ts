type Items = Int32Array | Float64Array | Uint16Array | Uint8Array;

interface ItemsType<T> {
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

interface Memory {
  readonly buffer: ArrayBuffer;
  readonly size: number;
}

/**
 * Room for arrays, and the loops to run on them: as WebAssembly, or as JavaScript with the same results. A loop may read
 * any array, but must write only to the arena's own. Each of those keeps the whole arena alive, so `slice` what is to last.
 */
export class Arena<Loops> {
  readonly loops: Loops;
  private readonly memory?: Memory;
  private used = 0;
  private dirtyUntil = 0;

  /** With `memory`, the loops are an instance's exports, which take addresses in it. */
  constructor(loops: Loops, memory?: Memory) {
    this.memory = memory;
    const entries = Object.entries(loops as Record<string, (...args: number[]) => unknown>);
    this.loops = memory
      ? (Object.fromEntries(entries.map(([name, loop]) => [name, this.withAddresses(loop)])) as Loops)
      : loops;
  }

  get size(): number {
    return this.memory?.size ?? 0;
  }

  empty(): void {
    this.used = 0;
  }

  ints(length: number): Int32Array {
    return this.zeros<Int32Array>(Int32Array, length);
  }

  numbers(length: number): Float64Array {
    return this.zeros<Float64Array>(Float64Array, length);
  }

  shorts(length: number): Uint16Array {
    return this.zeros<Uint16Array>(Uint16Array, length);
  }

  bytes(length: number): Uint8Array {
    return this.zeros<Uint8Array>(Uint8Array, length);
  }

  /** The array as one of the arena's own, which may be the array itself. It spares a copy for each loop that reads it. */
  hold<T extends Items>(array: T): T {
    if (!this.memory || array.buffer === this.memory.buffer) return array;
    return this.copy(array);
  }

  /** A copy of the arena's own, for a loop to overwrite. */
  copy<T extends Items>(array: T): T {
    if (!this.memory) return array.slice() as T;
    const copied = this.reserve(array.constructor as ItemsType<T>, array.length);
    copied.set(array);
    return copied;
  }

  /** Arrays that `work` makes are valid only until it returns. */
  briefly<Result>(work: () => Result): Result {
    const { used } = this;
    const result = work();
    this.used = used;
    return result;
  }

  private zeros<T extends Items>(type: ItemsType<T>, length: number): T {
    if (!this.memory) return new type(length);
    const { dirtyUntil } = this;
    const array = this.reserve(type, length);
    array.fill(0, 0, Math.max(0, Math.ceil((dirtyUntil - array.byteOffset) / type.BYTES_PER_ELEMENT)));
    return array;
  }

  private reserve<T extends Items>(type: ItemsType<T>, length: number): T {
    const { buffer, size } = this.memory as Memory;
    if (this.used + length * type.BYTES_PER_ELEMENT > size) throw new Error(`An arena of ${size} bytes is too small.`);
    const array = new type(buffer, this.used, length);
    this.used += 8 * Math.ceil(array.byteLength / 8);
    this.dirtyUntil = Math.max(this.dirtyUntil, this.used);
    return array;
  }

  private withAddresses(loop: (...args: number[]) => unknown): (...args: (number | Items)[]) => unknown {
    return (...args) =>
      this.briefly(() => loop(...args.map((arg) => (typeof arg === 'object' ? this.hold(arg).byteOffset : arg))));
  }
}
