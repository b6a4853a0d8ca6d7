import type { GraphData } from '../engine/graph-data.ts';

export interface InputFile {
  readonly name: string;
  readonly size?: number;
  /** The bytes from the start. A reader may call this more than once. */
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

export interface ReadOptions {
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
  /** A vertex table, joined by id. */
  readonly vertices?: InputFile;
  onProgress?(bytesRead: number, totalBytes: number | undefined): void;
}

export interface ReadResult {
  readonly graph: GraphData;
  readonly format: string;
  /** What was detected or assumed, a sentence each, for the user to check. */
  readonly notes: readonly string[];
}
