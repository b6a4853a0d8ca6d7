// Values as bytes, for the way between workers. General formats such as MessagePack lose -0, lone surrogates or a
// field named __proto__, and then an answer would depend on the number of workers. This one is exact.
import { isLent } from '../../engine/runtime/exchange.ts';
import { copyValue } from '../../engine/values/copy.ts';
import { kindOf, recordPrototypes, type TypedArray, typedArrayClasses } from '../../engine/values/kinds.ts';

export const Tag = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  number: 4,
  string: 5,
  knownString: 6,
  bigint: 7,
  array: 8,
  record: 9,
  map: 10,
  set: 11,
  typed: 12,
  date: 13,
  lent: 14,
} as const;

/** A typed array starts at a multiple of 8, so that it is copied by words, or read where it lies. */
export function paddingAt(position: number): number {
  return -position & 7;
}

/** Reuses its buffer: the bytes that `encode` returns are valid until the next call. */
export class Encoder {
  private own = new Uint8Array(1024);
  private bytes: Uint8Array = this.own;
  private view: DataView = new DataView(this.own.buffer);
  private length = 0;
  private readonly names = new Map<string, number>();

  /** Writes straight into `room` if the value fits there. */
  encode(value: unknown, room: Uint8Array = this.own): Uint8Array {
    this.writeTo(room);
    this.length = 0;
    this.names.clear();
    this.write(value);
    return this.bytes.subarray(0, this.length);
  }

  private write(value: unknown): void {
    if (typeof value === 'number') this.writeDouble(Tag.number, value);
    else if (typeof value === 'string') this.writeText(Tag.string, value);
    else if (typeof value === 'bigint') this.writeText(Tag.bigint, String(value));
    else if (typeof value === 'boolean') this.writeTag(value ? Tag.true : Tag.false);
    else if (value === undefined || value === null) this.writeTag(value === null ? Tag.null : Tag.undefined);
    else this.writeObject(value);
  }

  private writeObject(value: object): void {
    const kind = kindOf(value);
    if (kind === 'array' || kind === 'set') {
      const items = value as unknown[] | Set<unknown>;
      this.writeCount(Tag[kind], Array.isArray(items) ? items.length : items.size);
      for (const item of items) this.write(item);
    } else if (kind === 'map') {
      this.writeCount(Tag.map, (value as Map<unknown, unknown>).size);
      for (const [key, item] of value as Map<unknown, unknown>) {
        this.write(key);
        this.write(item);
      }
    } else if (kind === 'record') {
      this.writeRecord(value as Record<string, unknown>);
    } else if (kind === 'typed') {
      this.writeTyped(value as TypedArray);
    } else if (kind === 'date') {
      this.writeDouble(Tag.date, Number(value));
    } else {
      // This throws the error that names the kind of value.
      copyValue(value);
    }
  }

  private writeRecord(record: Record<string, unknown>): void {
    const names = Object.keys(record);
    this.writeCount(Tag.record, names.length);
    this.writeTag(recordPrototypes.indexOf(Object.getPrototypeOf(record)));
    for (const name of names) {
      const known = this.names.get(name);
      if (known === undefined) {
        this.names.set(name, this.names.size);
        this.writeText(Tag.string, name);
      } else {
        this.writeCount(Tag.knownString, known);
      }
      this.write(record[name]);
    }
  }

  private writeTyped(array: TypedArray): void {
    this.writeCount(isLent(array) ? Tag.lent : Tag.typed, array.length);
    this.writeTag(typedArrayClasses.findIndex((type) => array instanceof type));
    this.reserve(paddingAt(this.length));
    const at = this.reserve(array.byteLength);
    this.bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), at);
  }

  private writeText(tag: number, text: string): void {
    this.writeCount(tag, text.length);
    const at = this.reserve(2 * text.length);
    for (let i = 0; i < text.length; i++) this.view.setUint16(at + 2 * i, text.charCodeAt(i), true);
  }

  private writeDouble(tag: number, value: number): void {
    const at = this.reserve(9);
    this.bytes[at] = tag;
    this.view.setFloat64(at + 1, value, true);
  }

  private writeCount(tag: number, count: number): void {
    const at = this.reserve(5);
    this.bytes[at] = tag;
    this.view.setUint32(at + 1, count, true);
  }

  private writeTag(tag: number): void {
    const at = this.reserve(1);
    this.bytes[at] = tag;
  }

  private writeTo(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  private reserve(size: number): number {
    if (this.length + size > this.bytes.length) {
      if (this.length + size > this.own.length)
        this.own = new Uint8Array(Math.max(2 * this.own.length, this.length + size));
      this.own.set(this.bytes.subarray(0, this.length));
      this.writeTo(this.own);
    }
    this.length += size;
    return this.length - size;
  }
}
