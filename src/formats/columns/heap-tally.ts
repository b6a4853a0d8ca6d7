/** What a string takes beside its characters, with its place in a list. */
export const STRING_BYTES = 24;
const TOLD_EVERY_BYTES = 2 ** 20;

/** Adds up the strings that a reading makes, since a full JavaScript heap is no error that could be caught. */
export class HeapTally {
  private bytes = 0;
  private told = 0;
  private readonly onHeap?: (bytes: number) => void;

  constructor(onHeap?: (bytes: number) => void) {
    this.onHeap = onHeap;
  }

  /** Call it before the strings are made. */
  add(numStrings: number, numCharacters: number): void {
    this.bytes += STRING_BYTES * numStrings + numCharacters;
    if (this.bytes - this.told < TOLD_EVERY_BYTES) return;
    this.told = this.bytes;
    this.onHeap?.(this.bytes);
  }
}
