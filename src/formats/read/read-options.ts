import type { GraphData } from '../../engine/graph-data.ts';
import type { Wording } from './message.ts';
import type { ReadThreads } from './tables/share.ts';

export interface InputFile {
  readonly name: string;
  readonly size?: number;
  /** The bytes from the start. A reader may call this more than once. */
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** With `size`, lets zip and Parquet files be read without holding all of them. */
  slice?(start: number, end: number): Promise<Uint8Array>;
  /** The host's own decoder for gzip, which is several times as fast as ours. It verifies checksums. */
  gunzip?(packed: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
  /** With `size` and `slice`, lets later parts of a table be read at the same time as its start. */
  readonly threads?: ReadThreads;
  /** The files of a folder, or several chosen together. They are read instead of `chunks`. */
  readonly parts?: readonly InputFile[];
}

/** The options that are plain data. */
export interface ReadSettings {
  readonly format?: string;
  /** Overrules the file. Where neither says, a graph is directed. */
  readonly directed?: boolean;
  /** Columns, by name or by number from 1. */
  readonly source?: string;
  readonly target?: string;
  /** As above, or `none`. */
  readonly weight?: string;
  /** Whether the first row of the edge list names its columns. Detected if left out. */
  readonly header?: boolean;
  /** One character, `::`, or `tab`, `space`, `comma`, `semicolon` or `bar`. */
  readonly separator?: string;
  /** A label of the Encoding Standard, such as `windows-1251` or `shift_jis`. A byte-order mark overrules it. */
  readonly encoding?: string;
  /** Whether a source and a target with the same id are different vertices. */
  readonly twoMode?: boolean;
  /** What an edge table writes for a missing value, such as `NA`. A row without one of its ends is no edge. */
  readonly missing?: string;
  /** Makes one vertex of ids that differ only in letter case, in blanks, or in how a whole number is written. */
  readonly joinSimilarIds?: boolean;
  /** Which file of an archive or a folder to read. `*` reads all as parts of one table. */
  readonly entry?: string;
  /** Which sheet of a workbook to read. */
  readonly sheet?: string;
  /** Leaves out malformed lines and lists them in the report, instead of stopping at the first. */
  readonly skipBadLines?: boolean;
}

export const READ_SETTING_NAMES: readonly (keyof ReadSettings)[] = [
  'format',
  'directed',
  'source',
  'target',
  'weight',
  'header',
  'separator',
  'encoding',
  'twoMode',
  'missing',
  'joinSimilarIds',
  'entry',
  'sheet',
  'skipBadLines',
];

export interface ReadOptions extends ReadSettings {
  /** A vertex table, joined by id. */
  readonly vertices?: InputFile;
  /** The words for the choices that notes and skipped lines mention. By default they name the command's flags. */
  readonly wording?: Wording;
  /** Told the count so far as reading goes on. It may throw, to refuse a graph early. */
  onEdges?(count: number): void;
  /** Told about how many bytes of the JavaScript heap the strings will take, before they are made. It may throw too. */
  onHeap?(bytes: number): void;
  onProgress?(bytesRead: number, totalBytes: number | undefined): void;
}

export interface SkippedLine {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

export interface ReadReport {
  readonly edgeRecords: number;
  /** Vertices that the file or the vertex table lists. */
  readonly declaredVertices: number;
  /** Vertices that only an edge names. */
  readonly createdVertices: number;
  readonly skippedCount: number;
  /** The first 100. */
  readonly skipped: readonly SkippedLine[];
}

export interface ReadResult {
  readonly graph: GraphData;
  readonly format: string;
  /** What was detected or assumed, a sentence each, for the user to check. */
  readonly notes: readonly string[];
  /** Those of the notes that may change the answer. */
  readonly warnings?: readonly string[];
  /** Absent for a graph that came from no file. */
  readonly report?: ReadReport;
}

export interface Question {
  readonly about: 'ends' | 'weight' | 'header' | 'format' | 'entry' | 'sheet';
  readonly text: string;
  /** The likely answers. Each has the options to add. */
  readonly choices: readonly { readonly label: string; readonly options: ReadSettings }[];
}
