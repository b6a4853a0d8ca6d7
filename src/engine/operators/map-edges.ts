import { Edge, EdgeTriplet } from '../edge.ts';
import { atPlace, SuperstepError } from '../errors.ts';
import { upgradeView } from '../messaging/replicated-view.ts';
import { runtime } from '../runtime/runtime.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import { EdgeValues } from '../storage/edge-values.ts';
import { type Edges, type EdgeVisitor, eachEdge, edgeRows } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { type Column, store, tabulate } from '../values/column.ts';

/** For each partition, a function that makes the object that a user's function is given for an edge. */
export type RowMaker<Row> = (partition: number) => EdgeVisitor<Row>;

/** A triplet of which only some values were shipped. */
class PartialTriplet extends Edge<unknown> {
  readonly #sides: number;
  readonly #value: unknown;

  constructor(edge: Edge<unknown>, sides: number, value: unknown) {
    super(edge.srcId, edge.dstId, edge.attr);
    this.#sides = sides;
    this.#value = value;
  }

  get srcAttr(): unknown {
    return this.#read(SRC, 'srcAttr');
  }

  get dstAttr(): unknown {
    return this.#read(DST, 'dstAttr');
  }

  #read(side: number, field: string): unknown {
    if (this.#sides === side) return this.#value;
    throw new SuperstepError(`it reads ${field}, which tripletFields leaves out, so it was not shipped.`);
  }
}
// It takes the triplet's methods, but not its constructor, which would assign to the two getters.
Object.setPrototypeOf(PartialTriplet.prototype, EdgeTriplet.prototype);

/** Ships the given sides, and returns the maker of triplets. */
export function tripletMaker(graph: GraphState, sides: number): RowMaker<EdgeTriplet<unknown, unknown>> {
  const { replicas } = upgradeView(graph, sides);
  const { index, partitions, values } = graph.edges;
  return (partition) => {
    const { ids } = index;
    const { dense } = partitions[partition];
    const read = values.reader(partition);
    const held = replicas[partition];
    if (sides === (SRC | DST)) {
      return (edge, src, dst) => new EdgeTriplet(ids[dense[src]], ids[dense[dst]], read(edge), held[src], held[dst]);
    }
    return (edge, src, dst) => {
      const bare = new Edge(ids[dense[src]], ids[dense[dst]], read(edge));
      return new PartialTriplet(bare, sides, held[sides === SRC ? src : dst]) as unknown as EdgeTriplet<
        unknown,
        unknown
      >;
    };
  };
}

export function mapEdgeValues<Row>(
  edges: Edges,
  name: string,
  maker: RowMaker<Row>,
  map: (row: Row) => unknown,
): Edges {
  const columns = runtime.eachOwned(edges.partitions.length, (partition) => {
    const make = maker(partition);
    let column: Column = new Float64Array(edges.partitions[partition].numEdges);
    eachEdge(edges, partition, name, (edge, src, dst) => {
      column = store(column, edge, map(make(edge, src, dst)));
    });
    return column;
  });
  return { ...edges, values: EdgeValues.of(columns) };
}

export function mapEdgePartitions<Row>(
  edges: Edges,
  functionName: string,
  maker: RowMaker<Row>,
  map: (partition: number, rows: readonly Row[]) => Iterable<unknown>,
): Edges {
  const columns = runtime.eachOwned(edges.partitions.length, (partition) => {
    const { numEdges } = edges.partitions[partition];
    try {
      const values = [...map(partition, edgeRows(edges, partition, maker(partition)))];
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
