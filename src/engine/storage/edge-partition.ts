import { orderByKey, runStarts } from './counting-sort.ts';

/** The roles that a replica plays in an edge partition, and the sides of a triplet, as bits. */
export const SRC = 1;
export const DST = 2;

/**
 * The edges of one partition, sorted by source and destination id and clustered by source. Vertices have local
 * numbers by falling in-degree: most lookups of a destination then fall in the start of a column, which stays in the cache.
 */
export class EdgePartition {
  /** By local number: the dense id. Derived partitions keep it, and with it the routing tables. */
  readonly dense: Int32Array;
  /** Cluster `c` holds the edges `clusterStart[c]` up to `clusterStart[c + 1]`, all from `clusterSource[c]`. */
  readonly clusterSource: Int32Array;
  readonly clusterStart: Int32Array;
  /** By edge: the local number of its destination. */
  readonly dst: Int32Array;
  private sourceIndex?: Int32Array;
  private destinationIndex?: { readonly starts: Int32Array; readonly edges: Int32Array };

  constructor(dense: Int32Array, clusterSource: Int32Array, clusterStart: Int32Array, dst: Int32Array) {
    this.dense = dense;
    this.clusterSource = clusterSource;
    this.clusterStart = clusterStart;
    this.dst = dst;
  }

  get numEdges(): number {
    return this.dst.length;
  }

  /** By local number: its cluster, or -1. */
  get clusterOf(): Int32Array {
    if (!this.sourceIndex) {
      this.sourceIndex = new Int32Array(this.dense.length).fill(-1);
      for (let c = 0; c < this.clusterSource.length; c++) this.sourceIndex[this.clusterSource[c]] = c;
    }
    return this.sourceIndex;
  }

  /** The edges into each local vertex. Built when a sparse superstep first needs it. */
  get incoming(): { readonly starts: Int32Array; readonly edges: Int32Array } {
    if (!this.destinationIndex) {
      const starts = runStarts(this.dst, this.dense.length);
      this.destinationIndex = { starts, edges: orderByKey(this.dst, starts) };
    }
    return this.destinationIndex;
  }

  /** Visits the first edges in order, with the local numbers of its ends. */
  forEach(visit: (edge: number, src: number, dst: number) => void, limit = Infinity): void {
    const { clusterSource, clusterStart, dst } = this;
    for (let c = 0; c < clusterSource.length && clusterStart[c] < limit; c++) {
      const end = Math.min(clusterStart[c + 1], limit);
      for (let edge = clusterStart[c]; edge < end; edge++) visit(edge, clusterSource[c], dst[edge]);
    }
  }

  /** By edge: the local number of its source. */
  sources(): Int32Array {
    const { clusterSource, clusterStart } = this;
    const src = new Int32Array(this.numEdges);
    for (let c = 0; c < clusterSource.length; c++) src.fill(clusterSource[c], clusterStart[c], clusterStart[c + 1]);
    return src;
  }
}
