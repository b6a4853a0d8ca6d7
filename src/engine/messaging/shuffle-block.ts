import type { Column } from '../values/column.ts';
import { copyValue } from '../values/copy.ts';

/** What one partition sends to another in one phase: values, each with an address in the receiver. */
export interface ShuffleBlock {
  readonly addresses: Int32Array;
  readonly values: Column;
}

const noAddresses = new Int32Array(0);
const noNumbers = new Float64Array(0);

/** Fills a block. Its buffers are reused, so a sealed block is valid only until the next value is added. */
export class BlockWriter {
  private addresses = noAddresses;
  private numbers = noNumbers;
  private others?: unknown[];
  private length = 0;

  addNumber(address: number, value: number): void {
    if (this.length === this.addresses.length) this.grow();
    this.others?.push(value);
    this.addresses[this.length] = address;
    this.numbers[this.length++] = value;
  }

  add(address: number, value: unknown): void {
    if (typeof value === 'number') {
      this.addNumber(address, value);
      return;
    }
    const copy = copyValue(value);
    this.others ??= Array.from(this.numbers.subarray(0, this.length));
    this.addNumber(address, 0);
    this.others[this.length - 1] = copy;
  }

  seal(): ShuffleBlock | undefined {
    const { length, others } = this;
    if (length === 0) return undefined;
    this.length = 0;
    this.others = undefined;
    return { addresses: this.addresses.subarray(0, length), values: others ?? this.numbers.subarray(0, length) };
  }

  private grow(): void {
    const addresses = new Int32Array(2 * this.length + 8);
    const numbers = new Float64Array(2 * this.length + 8);
    addresses.set(this.addresses);
    numbers.set(this.numbers);
    this.addresses = addresses;
    this.numbers = numbers;
  }
}

/** A writer for each receiving partition. */
export function blockWriters(numReceivers: number): BlockWriter[] {
  return Array.from({ length: numReceivers }, () => new BlockWriter());
}
