import { type ArrayType, sharedArray } from './shared-array.ts';

// Page lengths are even, so that the two ends of an edge share a page. Later pages are larger, because the allocator
// gives only large blocks back to the system once they are freed.
const FIRST_PAGE = 1 << 16;
const LARGEST_PAGE = 1 << 24;

/** A typed array that grows by pages, so growing never copies it or doubles its memory. */
export class PagedArray<T extends Int32Array | Float64Array> {
  length = 0;
  private readonly type: ArrayType<T>;
  private allocated: T[] = [];
  private last?: T;
  /** How much of the last page is filled. */
  private used = 0;

  constructor(type: ArrayType<T>) {
    this.type = type;
  }

  push(value: number): void {
    this.openPage()[this.used++] = value;
    this.length++;
  }

  append(values: T): void {
    for (let at = 0; at < values.length; ) {
      const page = this.openPage();
      const part = values.subarray(at, at + page.length - this.used);
      page.set(part, this.used);
      at += part.length;
      this.used += part.length;
    }
    this.length += values.length;
  }

  /** Appends pages without copying them. */
  adopt(pages: readonly T[]): void {
    this.allocated = [...this.pages(), ...pages].filter(({ length }) => length > 0);
    this.last = undefined;
    for (const page of pages) this.length += page.length;
  }

  /** Views of the values, in order. */
  pages(): T[] {
    return this.allocated.map((page) => (page === this.last ? (page.subarray(0, this.used) as T) : page));
  }

  toShared(): T {
    const all = sharedArray(this.type, this.length);
    let at = 0;
    for (const page of this.pages()) {
      all.set(page, at);
      at += page.length;
    }
    return all;
  }

  private openPage(): T {
    if (this.last && this.used < this.last.length) return this.last;
    const length = Math.min(LARGEST_PAGE, FIRST_PAGE * 16 ** this.allocated.length);
    this.last = new this.type(new ArrayBuffer(length * this.type.BYTES_PER_ELEMENT));
    this.allocated.push(this.last);
    this.used = 0;
    return this.last;
  }
}
