import type { Field, GraphData, IdColumn } from '../../engine/graph-data.ts';
import { unzipEnds } from '../columns/chunks.ts';
import { freeName } from '../columns/free-name.ts';
import { HeapTally } from '../columns/heap-tally.ts';
import { IdCodes } from '../columns/id-codes.ts';
import { numberIds } from '../columns/number-ids.ts';
import { PagedArray } from '../columns/paged-array.ts';
import { picked } from '../columns/picked.ts';
import { sharedArray } from '../columns/shared-array.ts';
import type { BadLines } from './bad-lines.ts';
import { notesOnIds } from './id-notes.ts';
import { message } from './message.ts';
import { type Note, plural } from './notes.ts';
import type { ReadOptions, ReadReport } from './read-options.ts';
import type { Table } from './tables/table.ts';

/** Vertex columns, which can be put in id order only once all ids are known. */
export interface VertexTable {
  /** The code of each row's id. */
  readonly codes: PagedArray<Int32Array>;
  /** `positions` has each row's place in `ids`. */
  join(ids: IdColumn, positions: Int32Array): Field[];
}

/** Filled in as detection goes, so that a preview can show it even where reading stops. */
export interface Detected {
  format?: string;
  table?: Table;
  source?: number;
  target?: number;
  weight?: number;
  /** Something about the file that takes more than a layout of columns to read, as in "has rows of different lengths". */
  irregularity?: string;
  /** Whether the first line would be a line of counts if the file went on further. */
  mayStartWithCounts?: boolean;
  vertices?: { readonly table: Table; readonly idColumn: number; readonly columns: readonly number[] };
}

/** What a reader fills in. Ids are held as codes until `finish`. */
export class GraphDraft {
  readonly codes: IdCodes;
  readonly heap: HeapTally;
  /** Source, target, source, target, … */
  readonly ends = new PagedArray<Int32Array>(Int32Array);
  /** Vertices that exist whether or not an edge touches them. */
  readonly declared = new PagedArray<Int32Array>(Int32Array);
  readonly edgeFields: Field[] = [];
  readonly vertexTables: VertexTable[] = [];
  readonly notes: Note[] = [];
  readonly detected: Detected = {};
  readonly badLines: BadLines;
  /** Set where the file says which it is. */
  directed?: boolean;
  /** Set where the file has both kinds of edge: tells whether an edge, by its number, is undirected. */
  isUndirected?: (edge: number) => boolean;
  private reversesAdded = 0;
  /** In two-mode data, what the ids of sources and of targets start with. */
  prefixes?: readonly [string, string];

  constructor(badLines: BadLines, { joinSimilarIds, onHeap }: ReadOptions) {
    this.codes = new IdCodes(joinSimilarIds);
    this.heap = new HeapTally(onHeap);
    this.badLines = badLines;
  }

  addEdge(source: number, target: number): void {
    this.ends.push(source);
    this.ends.push(target);
  }

  /** Returns the prefixes that the reader must put before the ids of sources and of targets. */
  keepModesApart(sources: string, targets: string): readonly [string, string] {
    this.prefixes = [`${sources}:`, `${targets}:`];
    this.notes.push(
      message`Sources and targets are two kinds of vertex, with ids that start "${sources}:" and "${targets}:". If they are one kind, ${{ use: { twoMode: false } }}.`,
    );
    return this.prefixes;
  }

  /** A graph is all directed or all undirected, so an undirected edge among directed ones becomes an edge each way. */
  addReversesOfUndirected(): void {
    const { isUndirected } = this;
    if (!isUndirected) return;
    const ends = this.ends.toShared();
    const originals = Array.from({ length: ends.length / 2 }, (_, edge) => edge);
    const undirected = originals.filter(isUndirected);
    const reversed = undirected.filter((edge) => ends[2 * edge] !== ends[2 * edge + 1]);
    for (const edge of reversed) this.addEdge(ends[2 * edge + 1], ends[2 * edge]);
    const rows = Int32Array.from(originals.concat(reversed));
    this.edgeFields.forEach(({ name, values }, at) => {
      this.edgeFields[at] = { name, values: picked(values, rows) };
    });
    this.reversesAdded = reversed.length;
    this.directed = true;
    this.detected.irregularity = 'has both directed and undirected edges';
    this.notes.push(
      `The file has ${plural(undirected.length, 'undirected edge')} among directed ones. Each is read as an edge in both directions.`,
    );
  }

  finish(directed: boolean): { graph: GraphData; report: ReadReport } {
    const ends = this.ends.pages();
    const declared = [this.declared, ...this.vertexTables.map(({ codes }) => codes)].flatMap((list) => list.pages());
    const ids = numberIds(this.codes, [...ends, ...declared], this.heap);
    this.notes.push(...notesOnIds(ids, this.codes));
    const { src, dst } = unzipEnds(ends, this.ends.length / 2);
    const declaredVertices = countDistinct(declared, ids.length);
    return {
      graph: { ids, src, dst, directed, vertexFields: this.vertexFields(ids), edgeFields: this.edgeFields },
      report: {
        edgeRecords: src.length - this.reversesAdded,
        declaredVertices,
        createdVertices: ids.length - declaredVertices,
        skippedCount: this.badLines.count,
        skipped: this.badLines.listed,
      },
    };
  }

  private vertexFields(ids: IdColumn): Field[] {
    const fields = this.vertexTables.flatMap((table) => table.join(ids, table.codes.toShared()));
    const { prefixes } = this;
    if (prefixes && Array.isArray(ids)) {
      const values = sharedArray<Float64Array>(Float64Array, ids.length);
      for (let i = 0; i < ids.length; i++) values[i] = ids[i].startsWith(prefixes[0]) ? 1 : 2;
      fields.push({ name: 'mode', values });
    }
    const taken = new Set<string>();
    const written = new Set(fields.map(({ name }) => name));
    return fields.map(({ name, values }) => {
      const usual = /^(?:label|x|y)$/i.test(name) && !written.has(name.toLowerCase()) ? name.toLowerCase() : name;
      return { name: freeName(usual, taken, this.notes), values };
    });
  }
}

function countDistinct(pages: readonly Int32Array[], bound: number): number {
  const seen = new Uint8Array(pages.length > 0 ? bound : 0);
  let count = 0;
  for (const page of pages) {
    for (let i = 0; i < page.length; i++) {
      count += 1 - seen[page[i]];
      seen[page[i]] = 1;
    }
  }
  return count;
}
