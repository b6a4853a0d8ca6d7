import { runtime } from '../../runtime/runtime.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import { type LinkedRoutine, link, type WriteRoutine } from '../emit/module.ts';
import type { Obstacle } from '../translate/refusal.ts';

type Items = Int32Array | Float64Array | Uint16Array | Uint8Array;

/** A routine's arrays by name. One that is given as a function is made only if the routine uses it. */
export type Arrays = Readonly<Record<string, Items | (() => Items) | undefined>>;

/** Runs a routine on the items from 0 up to `count`. */
export type Bound = (count: number, option?: number) => void;

/** Thrown on all workers alike, when one of them has reached something that only JavaScript can do. */
export class ExitReached extends Error {
  readonly obstacle: Obstacle;

  constructor(obstacle: Obstacle) {
    super(obstacle.reason);
    this.obstacle = obstacle;
  }
}

const noRoom: Obstacle = { reason: 'WebAssembly has no room for it' };
const unexpected: Obstacle = { reason: 'it met a value that the compiled code cannot take' };

/** A host swaps in its optimised code only between calls. */
const itemsPerCall = 2048;

export function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= make();
    return result;
  };
}

/** The arrays `name.0`, `name.1` and so on. */
export function numbered(name: string, columns: readonly Arrays[string][]): Arrays {
  return Object.fromEntries(columns.map((column, at) => [`${name}.${at}`, column]));
}

/** The routines of one operator, ready to run on an arena's arrays. */
export class LinkedProgram<Name extends string = string> {
  readonly arena: EngineArena;
  private readonly routines: Record<Name, LinkedRoutine>;
  private readonly obstacles: readonly Obstacle[];
  /** A mark for each of the obstacles. */
  private readonly reached: Uint8Array;

  /** `exits` is the list by which the routines number them. */
  constructor(writers: Readonly<Record<Name, WriteRoutine>>, exits: readonly Obstacle[], arena: EngineArena) {
    this.arena = arena;
    try {
      this.routines = link(writers, arena.memory as object);
    } catch {
      // A host limits the size of a function. Every worker has the same code, and so comes here too.
      throw new ExitReached({ reason: 'it is too long' });
    }
    this.obstacles = [...exits, unexpected, noRoom];
    this.reached = arena.bytes(this.obstacles.length);
  }

  /** The routine can be given its array `block` anew for each call, and the others only here. */
  bind(name: Name, arrays: Arrays): (count: number, option?: number, block?: Items) => void {
    const { arena } = this;
    const { call, arrayNames } = this.routines[name];
    const addresses = arena.ints(arrayNames.length);
    const put = (array: Items, at: number): void => {
      if (!arena.contains(array) || !arena.contains(addresses)) this.reach(noRoom);
      addresses[at] = array.byteOffset;
    };
    arrayNames.forEach((arrayName, at) => {
      const given = arrayName === 'exits' ? this.reached : arrays[arrayName];
      if (arrayName !== 'block') put(typeof given === 'function' ? given() : (given as Items), at);
    });
    const blockAt = arrayNames.indexOf('block');
    const { byteOffset } = addresses;
    return (count, option = 0, block = undefined) => {
      if (block) put(block, blockAt);
      if (!arena.isCompiled) this.reach(noRoom);
      if (this.reached[this.reached.length - 1]) return;
      try {
        for (let from = 0; from < count; from += itemsPerCall)
          call(from, Math.min(count, from + itemsPerCall), option, byteOffset);
      } catch {
        // Both sides of a branch are computed, so a library function may have been given what the script would never give it.
        this.reach(unexpected);
      }
    };
  }

  reach(obstacle = unexpected): void {
    this.reached[this.obstacles.indexOf(obstacle)] = 1;
  }

  /** Adds up a count of each worker's, and throws `ExitReached` if any has reached an exit. */
  sumUnlessLeft(purpose: string, count: number): number {
    const { exchange } = runtime;
    const own: [number, number] = [count, this.reached.indexOf(1)];
    let [sum, first] = [0, Infinity];
    for (const [part, exit] of exchange.allToAll(purpose, new Array<typeof own>(exchange.size).fill(own))) {
      sum += part;
      if (exit >= 0) first = Math.min(first, exit);
    }
    if (first < Infinity) throw new ExitReached(this.obstacles[first]);
    return sum;
  }
}
