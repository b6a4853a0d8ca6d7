import type { Column } from '../values/column.ts';
import type { EngineArena } from '../wasm/engine-arena.ts';

/** Whether so few of the positions are in use that going through their list beats going through all. */
export function isSparse(numUsed: number, numPositions: number): boolean {
  return numUsed * 16 < numPositions;
}

/** At most one combined message per position, with the list of positions in use, so sparse steps cost little. */
export class MessageBuffer {
  values: Column;
  /** By position: how many messages were combined there. */
  readonly counts: Int32Array;
  readonly used: Int32Array;
  size = 0;
  protected readonly arena: EngineArena;

  constructor(length: number, arena: EngineArena) {
    this.values = arena.numbers(length);
    this.counts = arena.ints(length);
    this.used = arena.ints(length + 1);
    this.arena = arena;
  }

  /** The positions in use, ascending. */
  sorted(): Int32Array {
    const { counts, used, size } = this;
    if (isSparse(size, counts.length)) return used.subarray(0, size).sort();
    return used.subarray(0, this.arena.loops.listPositive(counts, counts.length, used));
  }

  restore(values: Column, used: Int32Array): void {
    this.clear();
    this.values = values instanceof Float64Array ? this.arena.copy(values) : values;
    this.used.set(used);
    this.size = used.length;
    for (const position of used) this.counts[position] = 1;
  }

  clear(): void {
    const { counts, used, size } = this;
    if (isSparse(size, counts.length)) this.arena.loops.setAt(counts, used, size, 0);
    else this.arena.clear(counts);
    this.size = 0;
  }
}
