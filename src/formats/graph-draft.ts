import type { Field, GraphData, IdColumn } from '../engine/graph-data.ts';
import { IdCodes } from './columns/id-codes.ts';
import { fits64Bits, numberIds } from './columns/number-ids.ts';
import { PagedArray } from './columns/paged-array.ts';
import { sharedArray } from './columns/shared-array.ts';
import { looksNumeric } from './text/numbers.ts';
import { excerpt } from './text/text-file.ts';

/** Vertex columns, which can be put in id order only once all ids are known. */
export interface VertexTable {
  /** The code of each row's id. */
  readonly codes: PagedArray<Int32Array>;
  /** `positions` has each row's place in `ids`. */
  join(ids: IdColumn, positions: Int32Array): Field[];
}

/** What a reader fills in. Ids are held as codes until `finish`. */
export class GraphDraft {
  readonly codes = new IdCodes();
  /** Source, target, source, target, … */
  readonly ends = new PagedArray<Int32Array>(Int32Array);
  /** Vertices that exist whether or not an edge touches them. */
  readonly declared = new PagedArray<Int32Array>(Int32Array);
  readonly edgeFields: Field[] = [];
  readonly notes: string[] = [];
  vertexTable?: VertexTable;
  /** Set where the file says which it is. */
  directed?: boolean;

  addEdge(source: number, target: number): void {
    this.ends.push(source);
    this.ends.push(target);
  }

  finish(directed: boolean): GraphData {
    const ends = this.ends.pages();
    const table = this.vertexTable;
    const ids = numberIds(this.codes, [...ends, ...this.declared.pages(), ...(table?.codes.pages() ?? [])]);
    this.explainTextIds(ids);
    const src = sharedArray<Int32Array>(Int32Array, this.ends.length / 2);
    const dst = sharedArray<Int32Array>(Int32Array, src.length);
    let edge = 0;
    for (const page of ends) edge = unzip(page, src, dst, edge);
    const vertexFields = table?.join(ids, table.codes.toShared()) ?? [];
    return { ids, src, dst, directed, vertexFields, edgeFields: this.edgeFields };
  }

  /** A word or a `1.0` among numbers is often a slip, and it changes the kind and order of every id. */
  private explainTextIds(ids: IdColumn): void {
    if (!Array.isArray(ids) || !ids.some(looksNumeric)) return;
    const cause = ids.find((id) => !fits64Bits(id));
    this.notes.push(`All ids are kept as text, since "${excerpt(cause)}" is not a plainly written 64-bit integer.`);
  }
}

function unzip(page: Int32Array, src: Int32Array, dst: Int32Array, firstEdge: number): number {
  let edge = firstEdge;
  for (let i = 0; i < page.length; i += 2, edge++) {
    src[edge] = page[i];
    dst[edge] = page[i + 1];
  }
  return edge;
}
