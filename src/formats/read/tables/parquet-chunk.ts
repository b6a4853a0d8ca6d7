// hyparquet makes an object of every value. This unpacks a column's pages with its parts, and leaves the values as bytes.
import type { AsyncBuffer, ColumnMetaData, Compressors, RowGroup, SchemaElement } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';

/** Values in Parquet's plain encoding. */
export interface PlainPage {
  readonly bytes: Uint8Array;
  readonly count: number;
}

/** One column of one row group. */
export interface Chunk {
  readonly column: SchemaElement;
  /** The dictionary, if there is one, and then the pages that do without it. */
  readonly pages: readonly PlainPage[];
  readonly numValues: number;
  /** By row, the place of its value among those of all pages, or -1 for null. */
  readonly picks: Int32Array;
}

type Reader = Parameters<typeof parquetHeader>[0];

function readerOf({ buffer, byteOffset, length }: Uint8Array): Reader {
  return { view: new DataView(buffer, byteOffset, length), offset: 0 };
}

/** Nothing for a nested column, a rare encoding or a damaged page. hyparquet then reads it, or says what is wrong. */
export async function readChunk(
  file: AsyncBuffer,
  group: RowGroup,
  column: SchemaElement,
  compressors: Compressors,
): Promise<Chunk | undefined> {
  const metadata = group.columns.find(({ meta_data }) => meta_data?.path_in_schema[0] === column.name)?.meta_data;
  if (!metadata || column.num_children || column.repetition_type === 'REPEATED') return undefined;
  if (metadata.num_values !== group.num_rows || metadata.type !== column.type || column.type === 'BOOLEAN')
    return undefined;
  const start = Number(metadata.dictionary_page_offset || metadata.data_page_offset);
  const packed = new Uint8Array(await file.slice(start, start + Number(metadata.total_compressed_size)));
  try {
    return unpackChunk(packed, metadata, column, compressors);
  } catch {
    return undefined;
  }
}

function unpackChunk(
  packed: Uint8Array,
  { codec, num_values }: ColumnMetaData,
  column: SchemaElement,
  compressors: Compressors,
): Chunk | undefined {
  const reader = readerOf(packed);
  const unpack = (bytes: Uint8Array, length: number): Uint8Array => decompressPage(bytes, length, codec, compressors);
  const picks = new Int32Array(Number(num_values));
  const pages: PlainPage[] = [];
  let [numValues, dictionarySize] = [0, 0];
  for (let row = 0; row < picks.length; ) {
    const header = parquetHeader(reader);
    const body = packed.subarray(reader.offset, reader.offset + header.compressed_page_size);
    reader.offset += header.compressed_page_size;
    const { dictionary_page_header: dictionary, data_page_header: v1, data_page_header_v2: v2 } = header;
    if (header.type === 'DICTIONARY_PAGE' && dictionary && pages.length === 0) {
      pages.push({ bytes: unpack(body, header.uncompressed_page_size), count: dictionary.num_values });
      numValues = dictionarySize = dictionary.num_values;
      continue;
    }
    const page = header.type === 'DATA_PAGE' ? v1 : header.type === 'DATA_PAGE_V2' ? v2 : undefined;
    if (!page || v2?.repetition_levels_byte_length) return undefined;

    // The first kind of page packs its levels with its values, and the second keeps them in front.
    const levelBytes = v2?.definition_levels_byte_length;
    const isPacked = v2?.is_compressed !== false && header.uncompressed_page_size > (levelBytes ?? 0);
    const rest = body.subarray(levelBytes);
    const unpacked = isPacked ? unpack(rest, header.uncompressed_page_size - (levelBytes ?? 0)) : rest;
    const levels = readerOf(v2 ? body : unpacked);
    const isPresent = column.repetition_type === 'REQUIRED' ? undefined : new Uint8Array(page.num_values);
    if (isPresent) readRleBitPackedHybrid(levels, 1, isPresent, levelBytes);
    const values = v2 ? unpacked : unpacked.subarray(levels.offset);

    const own = picks.subarray(row, row + page.num_values);
    const present = isPresent?.includes(0) ? own.subarray(0, isPresent.filter(Boolean).length) : own;
    if (page.encoding === 'PLAIN') {
      for (let i = 0; i < present.length; i++) present[i] = numValues + i;
      pages.push({ bytes: values, count: present.length });
      numValues += present.length;
    } else if (!page.encoding.endsWith('_DICTIONARY') || !readIndices(values, present, dictionarySize)) {
      return undefined;
    }
    if (isPresent && present !== own)
      for (let at = own.length - 1, from = present.length; at >= 0; at--) own[at] = isPresent[at] ? own[--from] : -1;
    row += page.num_values;
  }
  return { column, pages, numValues, picks };
}

/** Returns whether all of them lie within the dictionary. */
function readIndices(bytes: Uint8Array, indices: Int32Array, dictionarySize: number): boolean {
  if (bytes[0] !== 0) readRleBitPackedHybrid(readerOf(bytes.subarray(1)), bytes[0], indices, bytes.length - 1);
  for (let i = 0; i < indices.length; i++) if (indices[i] >>> 0 >= dictionarySize) return false;
  return true;
}
