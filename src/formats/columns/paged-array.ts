import { type ArrayType, sharedArray } from './shared-array.ts';

// Even, so that the two ends of an edge share a page.
const PAGE_LENGTH = 1 << 16;

/** A typed array that grows by pages, so growing never copies it or doubles its memory. */
export class PagedArray<T extends Int32Array | Float64Array> {
  length = 0;
  private readonly type: ArrayType<T>;
  private readonly allocated: T[] = [];

  constructor(type: ArrayType<T>) {
    this.type = type;
  }

  push(value: number): void {
    this.openPage()[this.length++ % PAGE_LENGTH] = value;
  }

  append(values: T): void {
    for (let at = 0; at < values.length; ) {
      const offset = this.length % PAGE_LENGTH;
      const part = values.subarray(at, at + PAGE_LENGTH - offset);
      this.openPage().set(part, offset);
      at += part.length;
      this.length += part.length;
    }
  }

  /** Views of the values, in order. */
  pages(): T[] {
    return this.allocated.map((page, i) => page.subarray(0, this.length - i * PAGE_LENGTH) as T);
  }

  toShared(): T {
    const all = sharedArray(this.type, this.length);
    for (const [i, page] of this.pages().entries()) all.set(page, i * PAGE_LENGTH);
    return all;
  }

  private openPage(): T {
    if (this.length === this.allocated.length * PAGE_LENGTH) {
      this.allocated.push(new this.type(new ArrayBuffer(PAGE_LENGTH * this.type.BYTES_PER_ELEMENT)));
    }
    return this.allocated[this.allocated.length - 1];
  }
}
