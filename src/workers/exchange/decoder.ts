import { recordPrototypes, setField, typedArrayClasses } from '../../engine/values/kinds.ts';
import { paddingAt, Tag } from './encoder.ts';

/**
 * Reads the value that `Encoder` wrote. All of it is copied, except arrays that the sender marked with `lend`. Those are
 * views of `bytes`, which must therefore start at a multiple of 8.
 */
export function decode(bytes: Uint8Array): unknown {
  return new Decoder(bytes).read();
}

const constants = [undefined, null, false, true];

class Decoder {
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly names: string[] = [];
  private at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  read(): unknown {
    const tag = this.bytes[this.at++];
    if (tag <= Tag.true) return constants[tag];
    if (tag === Tag.number || tag === Tag.date) {
      const number = this.view.getFloat64(this.skip(8), true);
      return tag === Tag.date ? new Date(number) : number;
    }
    const count = this.view.getUint32(this.skip(4), true);
    switch (tag) {
      case Tag.string:
        return this.readText(count);
      case Tag.knownString:
        return this.names[count];
      case Tag.bigint:
        return BigInt(this.readText(count));
      case Tag.array:
        return this.readList(count);
      case Tag.set:
        return new Set(this.readList(count));
      case Tag.map: {
        const map = new Map<unknown, unknown>();
        for (let i = 0; i < count; i++) map.set(this.read(), this.read());
        return map;
      }
      case Tag.record:
        return this.readRecord(count);
      default:
        return this.readTyped(count, tag === Tag.lent);
    }
  }

  private readTyped(count: number, isLent: boolean): unknown {
    const type = typedArrayClasses[this.bytes[this.at++]];
    this.skip(paddingAt(this.at));
    const start = this.skip(count * type.BYTES_PER_ELEMENT);
    if (isLent) return new type(this.bytes.buffer as ArrayBuffer, this.bytes.byteOffset + start, count);
    const array = new type(count);
    new Uint8Array(array.buffer).set(this.bytes.subarray(start, this.at));
    return array;
  }

  private readList(count: number): unknown[] {
    const items: unknown[] = [];
    for (let i = 0; i < count; i++) items.push(this.read());
    return items;
  }

  private readRecord(count: number): unknown {
    const prototype = recordPrototypes[this.bytes[this.at++]];
    const record: Record<string, unknown> = prototype === Object.prototype ? {} : Object.create(prototype);
    for (let i = 0; i < count; i++) {
      const isNew = this.bytes[this.at] === Tag.string;
      const name = this.read() as string;
      if (isNew) this.names.push(name);
      setField(record, name, this.read());
    }
    return record;
  }

  private readText(length: number): string {
    const start = this.skip(2 * length);
    let text = '';
    for (let i = 0; i < length; i++) text += String.fromCharCode(this.view.getUint16(start + 2 * i, true));
    return text;
  }

  private skip(size: number): number {
    this.at += size;
    return this.at - size;
  }
}
