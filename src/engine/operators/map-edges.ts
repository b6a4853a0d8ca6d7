import { EdgeTriplet } from '../edge.ts';
import { atPlace, refuseUnshipped, SuperstepError } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { holdsObjects, mayBeFrozenWrite, needsCopies } from '../messaging/protected-replicas.ts';
import { upgradeView } from '../messaging/replicated-view.ts';
import { ownLoopLimits, specialise, specialiseAlone } from '../messaging/specialise.ts';
import { runtime } from '../runtime/runtime.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import { EdgeValues } from '../storage/edge-values.ts';
import { atEdge, type Edges, type EdgeVisitor, edgeMaker, edgeRows, localIds } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { tabulate } from '../values/column.ts';
import { ownCopy } from '../values/copy.ts';
import { mapLoop } from './map-loop.ts';

/** For each partition, a function that makes the object that a user's function is given for an edge. */
export type RowMaker<Row> = (partition: number) => EdgeVisitor<Row>;

/** A triplet of which at most one value was shipped. */
class PartialTriplet {
  declare readonly srcId: VertexId;
  declare readonly dstId: VertexId;
  declare readonly attr: unknown;
  declare private readonly side: number;
  declare private readonly value: unknown;

  constructor(srcId: VertexId, dstId: VertexId, attr: unknown, side: number, value: unknown) {
    this.srcId = srcId;
    this.dstId = dstId;
    this.attr = attr;
    this.side = side;
    this.value = value;
  }

  get srcAttr(): unknown {
    return this.side === SRC ? this.value : refuseUnshipped('srcAttr');
  }

  get dstAttr(): unknown {
    return this.side === DST ? this.value : refuseUnshipped('dstAttr');
  }
}
// It takes the triplet's methods, but not its constructor, which would assign to the two getters.
Object.setPrototypeOf(PartialTriplet.prototype, EdgeTriplet.prototype);

/** Makes an `EdgeTriplet` with no call of `super`, which would keep the JIT from doing away with the object. */
const WholeTriplet = function (this: Record<string, unknown>, srcId, dstId, attr, srcAttr, dstAttr) {
  this.srcId = srcId;
  this.dstId = dstId;
  this.attr = attr;
  this.srcAttr = srcAttr;
  this.dstAttr = dstAttr;
} as (...fields: unknown[]) => void as unknown as typeof EdgeTriplet;
Object.assign(WholeTriplet, { prototype: EdgeTriplet.prototype });

type Triplet = EdgeTriplet<unknown, unknown>;

/** Ships the given sides, and returns the maker of triplets. Their vertex values are read-only, unless `copies` is set. */
export function tripletMaker(
  graph: GraphState,
  sides: number,
): (partition: number, copies?: boolean) => EdgeVisitor<Triplet> {
  const replicas = upgradeView(graph, sides);
  const { values } = graph.edges;
  return (partition, copies = false) => {
    const ids = localIds(graph.edges, partition);
    const read = values.reader(partition);
    const held = replicas[partition];
    const valueAt = copies || needsCopies(held) ? (local: number): unknown => ownCopy(held[local]) : undefined;
    if (sides === (SRC | DST)) {
      if (valueAt)
        return (edge, src, dst) => new WholeTriplet(ids[src], ids[dst], read(edge), valueAt(src), valueAt(dst));
      return (edge, src, dst) => new WholeTriplet(ids[src], ids[dst], read(edge), held[src], held[dst]);
    }
    if (valueAt)
      return (edge, src, dst) =>
        new PartialTriplet(ids[src], ids[dst], read(edge), sides, valueAt(sides === SRC ? src : dst)) as never;
    return (edge, src, dst) =>
      new PartialTriplet(ids[src], ids[dst], read(edge), sides, held[sides === SRC ? src : dst]) as never;
  };
}

/** Calls a user's function on each triplet. One that tries to change a vertex value is run again on copies. */
export function callingOnTriplets(
  maker: ReturnType<typeof tripletMaker>,
  call: (t: Triplet) => unknown,
): RowMaker<unknown> {
  return (partition) => {
    let [make, copies] = [maker(partition), false];
    return (edge, src, dst) => {
      try {
        return call(make(edge, src, dst));
      } catch (error) {
        if (copies || !mayBeFrozenWrite(error)) throw error;
        [make, copies] = [maker(partition, true), true];
        return call(make(edge, src, dst));
      }
    };
  };
}

export function mapTriplets(graph: GraphState, sides: number, map: (t: Triplet) => unknown): Edges {
  const compiled = runtime.settings.compiler?.mapEdges(graph, { takes: 'edge', call: map, sides });
  if (compiled) return compiled;
  const maker = tripletMaker(graph, sides);
  // Without objects there is nothing to protect, and the loop that is compiled for `map` does away with the triplets.
  if (sides === 0 || !graph.view?.replicas.some(holdsObjects))
    return mapEdgeValues(graph.edges, 'mapTriplets', maker, map);
  return mapEdgeValues(graph.edges, 'mapTriplets', callingOnTriplets(maker, map), (value) => value);
}

export function mapEdgeValues<Row>(
  edges: Edges,
  name: string,
  maker: RowMaker<Row>,
  map: (row: Row) => unknown,
): Edges {
  const columns = runtime.eachOwned(edges.partitions.length, (partition) => {
    const isLong = edges.partitions[partition].numEdges >= ownLoopLimits.fromEdges;
    const run = isLong ? specialiseAlone(mapLoop) : specialise(mapLoop, name, map);
    const fail = (error: unknown, edge: number, src: number, dst: number): Error =>
      atEdge(error, name, edgeMaker(edges, partition)(edge, src, dst));
    return run(edges.partitions[partition], maker(partition), map as never, fail);
  });
  return { ...edges, values: EdgeValues.of(columns) };
}

export function mapEdgePartitions<Row>(
  edges: Edges,
  functionName: string,
  maker: (partition: number, copies?: boolean) => EdgeVisitor<Row>,
  map: (partition: number, rows: readonly Row[]) => Iterable<unknown>,
): Edges {
  const mapped = (partition: number, copies = false): unknown[] => {
    try {
      return [...map(partition, edgeRows(edges, partition, maker(partition, copies)))];
    } catch (error) {
      if (copies || !mayBeFrozenWrite(error)) throw error;
      return mapped(partition, true);
    }
  };
  const columns = runtime.eachOwned(edges.partitions.length, (partition) => {
    const { numEdges } = edges.partitions[partition];
    try {
      const values = mapped(partition);
      if (values.length === numEdges) return tabulate(numEdges, (edge) => values[edge]);
      throw new SuperstepError(
        `it returned ${values.length} values for the ${numEdges} edges of partition ${partition}.`,
      );
    } catch (error) {
      throw atPlace(error, { functionName });
    }
  });
  return { ...edges, values: EdgeValues.of(columns) };
}
