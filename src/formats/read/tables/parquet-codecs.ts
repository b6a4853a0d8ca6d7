import type { Compressors, FileMetaData } from 'hyparquet';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { snappyUncompressor } from 'hysnappy';

type Codec = NonNullable<Compressors['SNAPPY']>;

/** The memory of a compiled decoder never shrinks. */
const MAX_COMPILED_BYTES = 2 ** 28;

/** Snappy is the default of Spark and pyarrow. The others load only if the file uses one. */
export async function compressorsFor({ row_groups }: FileMetaData): Promise<Compressors> {
  const codecs = row_groups.flatMap(({ columns }) => columns.map(({ meta_data }) => meta_data?.codec));
  const SNAPPY = compiledSnappy();
  if (codecs.every((codec) => codec === 'SNAPPY' || codec === 'UNCOMPRESSED')) return { SNAPPY };
  const others = (await import('hyparquet-compressors')).compressors;
  // The library fails on an LZ4 page that holds nothing, as the dictionary of a column of nulls does.
  const orEmpty =
    (codec: 'LZ4' | 'LZ4_RAW'): Codec =>
    (input, length) =>
      length === 0 ? new Uint8Array(0) : (others[codec] as Codec)(input, length);
  const ZSTD = codecs.includes('ZSTD') ? await compiledZstd(others.ZSTD as Codec) : undefined;
  return { ...others, SNAPPY, ZSTD, LZ4: orEmpty('LZ4'), LZ4_RAW: orEmpty('LZ4_RAW') };
}

/** Nothing where WebAssembly is missing or forbidden. hyparquet then uses its own decoder, which is slower. */
function compiledSnappy(): Codec | undefined {
  try {
    const uncompress = snappyUncompressor();
    return (input, length) => {
      // The library would fill a page that is too short with what is left of the page before it.
      const view = new DataView(input.buffer, input.byteOffset, input.length);
      if (readVarInt({ view, offset: 0 }) !== length) throw new Error('a page has the wrong length');
      return uncompress(input, length);
    };
  } catch {
    return undefined;
  }
}

/** `plain` takes the pages that are empty, huge or damaged, and all of them where WebAssembly is missing or forbidden. */
async function compiledZstd(plain: Codec): Promise<Codec> {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  try {
    await decoder.init();
  } catch {
    return plain;
  }
  return (input, length) => {
    const page = length > 0 && length + input.length < MAX_COMPILED_BYTES ? decoder.decode(input, length) : undefined;
    return page?.length === length ? page : plain(input, length);
  };
}
