import type { Column } from '../values/column.ts';

/** At most one combined message per position, with the list of positions in use, so sparse steps cost little. */
export class MessageBuffer {
  values: Column;
  /** By position: how many messages were combined there. */
  readonly counts: Int32Array;
  readonly used: Int32Array;
  size = 0;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.counts = new Int32Array(length);
    this.used = new Int32Array(length);
  }

  /** The positions in use, ascending. */
  sorted(): Int32Array {
    const { counts, used, size } = this;
    if (size * 16 < counts.length) return used.subarray(0, size).sort();
    for (let position = 0, next = 0; next < size; position++) {
      used[next] = position;
      next += counts[position] === 0 ? 0 : 1;
    }
    return used.subarray(0, size);
  }

  restore(values: Column, used: Int32Array): void {
    this.values = values;
    this.used.set(used);
    this.size = used.length;
    for (const position of used) this.counts[position] = 1;
  }

  clear(): void {
    const { counts, used, size } = this;
    if (size * 16 < counts.length) for (let i = 0; i < size; i++) counts[used[i]] = 0;
    else counts.fill(0);
    this.size = 0;
  }
}
