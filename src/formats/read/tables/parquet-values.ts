// The Parquet values that hyparquet would round or garble, which would make different ids into one.
import type { FileMetaData, SchemaElement } from 'hyparquet';
import { cellText } from './row-source.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

const isDecimal = ({ converted_type }: SchemaElement): boolean => converted_type === 'DECIMAL';
const isBinary = ({ type, converted_type, logical_type }: SchemaElement): boolean =>
  /BYTE_ARRAY$/.test(type ?? '') && !converted_type && !logical_type;

/** Hides that these columns are decimals, so that hyparquet hands over their integers instead of dividing them. */
export function withRawDecimals(metadata: FileMetaData, columns: readonly SchemaElement[]): FileMetaData {
  const schema = metadata.schema.map((element) => (columns.includes(element) ? asRawDecimal(element) : element));
  return { ...metadata, schema };
}

export function asRawDecimal(column: SchemaElement): SchemaElement {
  return isDecimal(column) ? { ...column, converted_type: undefined, logical_type: undefined } : column;
}

/** Gives the function that turns a column's values into cells. */
export function cellWriterFor(column: SchemaElement): (value: unknown) => string {
  if (isDecimal(column))
    return (value) => (value === null || value === undefined ? '' : decimalText(value, column.scale));
  return isBinary(column) ? (value) => (value instanceof Uint8Array ? bytesText(value) : cellText(value)) : cellText;
}

function hexOf(bytes: Uint8Array): string {
  return `0x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

function decimalText(unscaled: unknown, scale = 0): string {
  const whole =
    unscaled instanceof Uint8Array
      ? BigInt.asIntN(8 * unscaled.length, unscaled.length > 0 ? BigInt(hexOf(unscaled)) : 0n)
      : BigInt(unscaled as number | bigint);
  if (scale <= 0 || scale > 1000) return scale === 0 ? String(whole) : `${whole}e${-scale}`;
  const digits = String(whole < 0n ? -whole : whole).padStart(scale + 1, '0');
  return `${whole < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`.replace(/\.?0*$/, '');
}

/** Older writers store text without saying so. Bytes that are not text are written in hexadecimal. */
function bytesText(bytes: Uint8Array): string {
  try {
    const text = utf8.decode(bytes);
    return /[^\P{Cc}\t\n\r]/u.test(text) ? hexOf(bytes) : text;
  } catch {
    return hexOf(bytes);
  }
}
