// The body of a workspace: frames, each a little-endian 32-bit length and its bytes. The last is JSON, and refers to
// the others, which hold columns.
import type { FieldValue } from '../../engine/graph-data.ts';
import { sharedArray } from '../columns/shared-array.ts';
import { sizeText } from '../limits.ts';
import { damagedWorkspace, TooLarge } from './errors.ts';
import { readCell, writeCell } from './exact.ts';

export type Bytes = Uint8Array<ArrayBuffer>;
export type Column = Int32Array | Float64Array | BigInt64Array | readonly FieldValue[];

export interface ColumnPlace {
  readonly type: 'int32' | 'float64' | 'int64' | 'cells';
  readonly frames: number[];
}

const arrayTypes = { int32: Int32Array, float64: Float64Array, int64: BigInt64Array };
/** Keeps each JSON text far below the longest string. */
const CELLS_A_FRAME = 1 << 14;
const LENGTH_BYTES = 4;

export class FrameWriter {
  readonly chunks: Bytes[] = [];
  private readonly limit: number;
  private size = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  json(value: unknown): number {
    return this.add(new TextEncoder().encode(JSON.stringify(value)));
  }

  column(values: Column): ColumnPlace {
    if (ArrayBuffer.isView(values)) {
      const type = values instanceof Int32Array ? 'int32' : values instanceof Float64Array ? 'float64' : 'int64';
      return { type, frames: [this.add(new Uint8Array(values.buffer, values.byteOffset, values.byteLength))] };
    }
    const frames: number[] = [];
    for (let at = 0; at < values.length; at += CELLS_A_FRAME)
      frames.push(this.json(values.slice(at, at + CELLS_A_FRAME).map(writeCell)));
    return { type: 'cells', frames };
  }

  private add(bytes: Uint8Array): number {
    this.size += LENGTH_BYTES + bytes.length;
    if (this.size > this.limit) throw new TooLarge(`It is larger than ${sizeText(this.limit)}, which is the limit.`);
    // A copy, since streams and blobs refuse shared memory.
    const chunk = new Uint8Array(LENGTH_BYTES + bytes.length);
    new DataView(chunk.buffer).setUint32(0, bytes.length, true);
    chunk.set(bytes, LENGTH_BYTES);
    return this.chunks.push(chunk) - 1;
  }
}

const MAX_FRAMES = 1 << 20;

export class FrameReader {
  private readonly frames: (Uint8Array | undefined)[] = [];

  constructor(body: Uint8Array) {
    const view = new DataView(body.buffer, body.byteOffset, body.length);
    for (let at = 0; at < body.length; ) {
      const start = at + LENGTH_BYTES;
      at = start <= body.length ? start + view.getUint32(at, true) : Infinity;
      if (at > body.length) throw damagedWorkspace('it ends early');
      if (this.frames.push(body.subarray(start, at)) > MAX_FRAMES) throw damagedWorkspace('too many parts');
    }
  }

  json(frame = this.frames.length - 1): unknown {
    const bytes = this.take(frame);
    try {
      return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    } catch {
      throw damagedWorkspace('a part is not JSON');
    }
  }

  column({ type, frames }: ColumnPlace): Column {
    if (type === 'cells') return frames.flatMap((frame) => this.cells(frame));
    const bytes = this.take(frames[0]);
    const length = bytes.length / arrayTypes[type].BYTES_PER_ELEMENT;
    if (!Number.isInteger(length)) throw damagedWorkspace('a column ends within a number');
    const values = sharedArray<Int32Array | Float64Array | BigInt64Array>(arrayTypes[type], length);
    new Uint8Array(values.buffer).set(bytes);
    return values;
  }

  private cells(frame: number): FieldValue[] {
    const written = this.json(frame);
    if (!Array.isArray(written)) throw damagedWorkspace('a column is not a list');
    return written.map((item) => {
      const value = readCell(item);
      if (value === undefined) throw damagedWorkspace('a cell has no value');
      return value;
    });
  }

  /** Each frame is read once, so that a small body cannot ask for much memory. */
  private take(frame: number): Uint8Array {
    const bytes = this.frames[frame];
    if (!bytes) throw damagedWorkspace('a part is missing');
    this.frames[frame] = undefined;
    return bytes;
  }
}
