import { SuperstepError } from '../engine/errors.ts';

const MB = 2 ** 20;
const GB = 2 ** 30;

/** docs/formats.md states each of these. */
export const LIMITS = {
  /** Packed or unpacked. */
  fileBytes: 16 * GB,
  /** Zip and Parquet, where the input cannot seek, and one Parquet row group. */
  heldBytes: 2 * GB,
  /** JSON and the sheets of a workbook are parsed whole, and V8's longest string is 512 MB. */
  documentBytes: 500 * MB,
  /** A line, or one XML tag or text. */
  lineBytes: 64 * MB,
  /** Beyond `freelyUnpackedBytes`, data may grow at most `unpackRatio` times. Real graphs grow 3 to 50 times. */
  freelyUnpackedBytes: 64 * MB,
  unpackRatio: 250,
  /** Lines take time even if they hold nothing, and millions of blank ones pack into a few kilobytes. */
  nearlyEmptyLines: 10_000_000,
  nesting: 200,
  declaredVertices: 100_000_000,
  declaredEdges: 1_000_000_000,
  /** Vertices that have an element of their own. The most that a Map holds in V8. */
  describedVertices: 2 ** 24,
  columns: 16_384,
  /** Rows times columns of a workbook or of properties, empty cells included. */
  cells: 200_000_000,
} as const;

export function sizeText(bytes: number): string {
  return bytes >= GB ? `${bytes / GB} GB` : `${bytes / MB} MB`;
}

export function checkSize(name: string, bytes: number | undefined, limit: number, what = 'a file'): void {
  if (bytes !== undefined && bytes > limit) {
    throw new SuperstepError(`${name} is larger than ${sizeText(limit)}, which is the limit for ${what}.`);
  }
}

/** `place` names the file, and the line if there is one. Skipping bad lines does not lift a limit. */
export function checkCount(place: string, count: number, limit: number, what: string): void {
  if (count > limit) throw new SuperstepError(`${place}: the limit is ${limit.toLocaleString('en-US')} ${what}.`);
}
