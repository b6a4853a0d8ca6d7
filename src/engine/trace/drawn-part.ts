import type { VertexId } from '../graph-data.ts';
import { DRAWN, WATCHED } from '../messaging/send-flags.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { runAt } from '../storage/counting-sort.ts';
import type { EdgePartition } from '../storage/edge-partition.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { countPresent } from '../storage/vertices.ts';
import { snapshot } from '../values/copy.ts';
import { positionOf } from '../vertex-ids.ts';
import { arenaFor } from '../wasm/engine-arena.ts';
import type { EdgeRecord, GraphRecord, TraceRequest, VertexRecord } from './types.ts';

export interface DrawnVertex {
  /** In the graph record's `vertices`. */
  readonly position: number;
  readonly slot: number;
}

export interface DrawnEdges {
  /** By local number. */
  readonly marks: Uint8Array;
  readonly locals: readonly number[];
  /** From an edge of the partition to its position in the graph record's `edges`. */
  readonly positions: ReadonlyMap<number, number>;
}

/** The drawn and watched vertices of an edge partition, and the edges between them. */
interface Marked extends Pick<DrawnEdges, 'marks' | 'locals'> {
  readonly edges: readonly number[];
}

/** The part of one graph that is recorded in detail, and where this worker's partitions keep it. */
export class DrawnPart {
  readonly graph: GraphState;
  readonly record: GraphRecord;
  /** By vertex partition. */
  readonly vertices: Owned<readonly DrawnVertex[]>;
  /** By edge partition. */
  readonly edges: Owned<DrawnEdges>;
  /** By dense id. */
  readonly marks: Uint8Array;
  private readonly marked: Owned<Marked>;
  private edgesByEnds?: Map<string, number>;

  constructor(graph: GraphState, request: TraceRequest, earlier?: DrawnPart) {
    const { index, partitions } = graph.edges;
    const marks = new Uint8Array(index.ids.length);
    const requested = new Set<number>();
    for (const [ids, mark] of [
      [request.drawn, DRAWN],
      [request.watched ?? [], WATCHED],
    ] as const) {
      for (const dense of ids.map((id) => positionOf(index.ids, id)).filter((dense) => dense >= 0)) {
        marks[dense] = mark;
        requested.add(dense);
      }
    }

    const byOwner = runtime.gather('record vertices', index.numPartitions, (owner) =>
      recordVertices(graph, owner, requested),
    );
    const drawn = byOwner.flatMap(({ found }) => found).sort(([a], [b]) => a - b);
    const vertices = runtime.eachOwned(index.numPartitions, (): DrawnVertex[] => []);
    drawn.forEach(([dense], position) => {
      vertices[index.owner[dense]]?.push({ position, slot: index.slot[dense] });
    });

    const found = earlier?.graph.edges.partitions === partitions ? earlier.marked : findMarked(partitions, marks);
    const byPartition = runtime.gather('record edges', partitions.length, (partition) => ({
      size: { edges: partitions[partition].numEdges, replicas: partitions[partition].dense.length },
      records: recordEdges(graph, partition, found[partition].edges),
    }));
    let offset = 0;
    const offsets = byPartition.map(({ records }) => {
      offset += records.length;
      return offset - records.length;
    });

    this.graph = graph;
    this.marks = marks;
    this.marked = found;
    this.vertices = vertices;
    this.edges = found.map(({ marks, locals, edges }, partition) => ({
      marks,
      locals,
      positions: new Map(edges.map((edge, i) => [edge, offsets[partition] + i])),
    }));
    this.record = {
      index: earlier ? earlier.record.index + 1 : 0,
      numVertices: byOwner.reduce((sum, { count }) => sum + count, 0),
      numEdges: byPartition.reduce((sum, { size }) => sum + size.edges, 0),
      numWorkers: runtime.exchange.size,
      edgePartitions: byPartition.map(({ size }) => size),
      vertexPartitions: byOwner.map(({ count }) => ({ vertices: count })),
      numReplicated: byOwner.reduce((sum, { replicated }) => sum + replicated, 0),
      maxReplicas: Math.max(...byOwner.map(({ most }) => most)),
      vertices: drawn.map(([, record]) => record),
      edges: byPartition.flatMap(({ records }) => records),
    };
  }

  /** The position in the record of an edge from one vertex to the other, or -1. */
  edgeBetween(srcId: VertexId, dstId: VertexId): number {
    this.edgesByEnds ??= new Map(this.record.edges.map((edge, position) => [`${edge.srcId}\0${edge.dstId}`, position]));
    return this.edgesByEnds.get(`${srcId}\0${dstId}`) ?? -1;
  }

  /** Whether the other graph differs at most in its vertex values. */
  describes({ vertices, edges }: GraphState): boolean {
    const own = this.graph;
    return (
      vertices.masks === own.vertices.masks &&
      edges.partitions === own.edges.partitions &&
      edges.values === own.edges.values
    );
  }
}

function recordVertices(
  { vertices, edges }: GraphState,
  owner: number,
  requested: ReadonlySet<number>,
): { count: number; replicated: number; most: number; found: [number, VertexRecord][] } {
  const { index, masks } = vertices;
  const { start, partition } = edges.routing[owner];
  const found: [number, VertexRecord][] = [];
  for (const dense of requested) {
    const slot = index.slot[dense];
    if (index.owner[dense] !== owner || !masks[owner][slot]) continue;
    found.push([
      dense,
      { id: index.ids[dense], owner, replicas: Array.from(partition.subarray(start[slot], start[slot + 1])) },
    ]);
  }
  let [replicated, most] = [0, 0];
  for (let slot = 0; slot + 1 < start.length; slot++) {
    replicated += Number(start[slot + 1] > start[slot]);
    most = Math.max(most, start[slot + 1] - start[slot]);
  }
  return { count: countPresent(masks[owner]), replicated, most, found };
}

function findMarked(partitions: Owned<EdgePartition>, denseMarks: Uint8Array): Owned<Marked> {
  if (!denseMarks.includes(DRAWN) && !denseMarks.includes(WATCHED))
    return partitions.map(({ dense }) => ({ marks: new Uint8Array(dense.length), locals: [], edges: [] }));
  const arena = arenaFor(partitions.reduce((sum, { numEdges }) => sum + numEdges, 0));
  const held = arena.hold(denseMarks);
  return partitions.map(({ dense, clusterSource, clusterStart, dst }) =>
    arena.briefly(() => {
      const [marks, locals, edges] = [arena.bytes(dense.length), arena.ints(dense.length + 1), arena.ints(dst.length)];
      const numLocals = arena.loops.markLocals(held, dense, dense.length, marks, locals);
      const numEdges = arena.loops.findMarkedEdges(
        clusterSource,
        clusterStart,
        clusterSource.length,
        dst,
        marks,
        edges,
      );
      return {
        marks: marks.slice(),
        locals: [...locals.subarray(0, numLocals)],
        edges: [...edges.subarray(0, numEdges)],
      };
    }),
  );
}

function recordEdges(
  { edges: { index, partitions, values } }: GraphState,
  partition: number,
  edges: readonly number[],
): EdgeRecord[] {
  const { dense, clusterSource, clusterStart, dst } = partitions[partition];
  return edges.map((edge) => ({
    srcId: index.ids[dense[clusterSource[runAt(clusterStart, edge)]]],
    dstId: index.ids[dense[dst[edge]]],
    partition,
    attr: snapshot(values.reader(partition)(edge)),
  }));
}
