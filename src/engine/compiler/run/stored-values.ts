// A graph's values as columns of numbers.
import { type Owned, runtime } from '../../runtime/runtime.ts';
import { EdgeValues } from '../../storage/edge-values.ts';
import type { Edges } from '../../storage/edges.ts';
import { lookUpNumbers } from '../../storage/int-arrays.ts';
import type { Vertices } from '../../storage/vertices.ts';
import { type Column, tabulate } from '../../values/column.ts';
import { type PackedValues, pack, packedFormOf, shapeOfColumn, unpack, unpackLazily } from '../../values/packed.ts';
import { emptyShape, joinShapes, numberShape, opaqueShape, type Shape, variantsOf } from '../../values/shape.ts';

/** Collective. */
function commonShape(numPartitions: number, shapeIn: (partition: number) => Shape): Shape {
  const shape = runtime.gather('compare the shapes of values', numPartitions, shapeIn).reduce(joinShapes, emptyShape);
  return variantsOf(shape).length === 0 ? numberShape : shape;
}

export interface StoredValues {
  readonly shape: Shape;
  /** They must not be changed. */
  columnsOf(partition: number): readonly Float64Array[];
}

function remembered<Result>(compute: (partition: number) => Result): (partition: number) => Result {
  const results: Result[] = [];
  return (partition) => {
    results[partition] ??= compute(partition);
    return results[partition];
  };
}

/** Collective. */
export function storedVertexValues({ index, values, masks }: Vertices): StoredValues {
  const packed = packedFormOf(values);
  if (packed) return { shape: packed.shape, columnsOf: (owner) => packed.partitions[owner].columns };
  const shape = commonShape(index.numPartitions, (owner) => shapeOfColumn(values[owner], masks[owner]));
  return { shape, columnsOf: remembered((owner) => pack(values[owner], shape, masks[owner]).columns) };
}

export function verticesWith(
  { index, masks }: Vertices,
  shape: Shape,
  columns: Owned<readonly Float64Array[]>,
): Vertices {
  const partitions = columns.map((own, owner) => ({ shape, length: masks[owner].length, columns: own }));
  const packed: PackedValues = { shape, partitions };
  return { index, masks, values: unpackLazily(packed, masks) };
}

export interface StoredEdgeValues {
  readonly shape: Shape;
  /** Whether all edges of a source have one value. The columns then go by its local number, and not by edge. */
  readonly isBySource: boolean;
  column(partition: number, column: number): Float64Array;
}

const storedForms = new WeakMap<EdgeValues, StoredEdgeValues>();

/** Collective. The values must not be a constant. */
export function storedEdgeValues(edges: Edges): StoredEdgeValues {
  const { values } = edges;
  const stored = storedForms.get(values) ?? (values.fileFields ? storedRows(values) : storedByEdge(edges));
  storedForms.set(values, stored);
  return stored;
}

/** A row has `weight` first, which is 1 where the file has none. */
function storedRows(values: EdgeValues): StoredEdgeValues {
  const cells = new Map([
    ['weight', undefined],
    ...(values.fileFields ?? []).map(({ name, values }) => [name, values] as const),
  ]);
  const isNumeric = (column: unknown): boolean => column === undefined || column instanceof Float64Array;
  const columns = [...cells.values()]
    .filter(isNumeric)
    .map((column) =>
      remembered((partition) =>
        column instanceof Float64Array
          ? values.cellsOf(column, partition)
          : new Float64Array(values.stored(partition)?.length ?? 0).fill(1),
      ),
    );
  const fields = [...cells.values()].map((column) => (isNumeric(column) ? numberShape : opaqueShape));
  return {
    shape: { kind: 'record', form: 'row', names: [...cells.keys()], fields },
    isBySource: false,
    column: (partition, column) => columns[column](partition),
  };
}

function storedByEdge({ values, partitions }: Edges): StoredEdgeValues {
  const columnOf = (partition: number): Column => {
    values.stored(partition);
    const ready = values.readyColumn(partition);
    return ready && !(ready instanceof Int32Array)
      ? ready
      : tabulate(partitions[partition].numEdges, values.reader(partition));
  };
  const shape = commonShape(partitions.length, (partition) => {
    try {
      return shapeOfColumn(columnOf(partition));
    } catch {
      // A value that is computed when it is read can fail. JavaScript will report that at the edge that reads it.
      return opaqueShape;
    }
  });
  const columnsOf = remembered((partition) => pack(columnOf(partition), shape).columns);
  return { shape, isBySource: false, column: (partition, column) => columnsOf(partition)[column] };
}

/** The values are written out edge by edge only if JavaScript reads them. */
export function edgesWith(
  edges: Edges,
  shape: Shape,
  isBySource: boolean,
  columns: Owned<readonly Float64Array[]>,
): Edges {
  const { partitions } = edges;
  const values = EdgeValues.lazy((p) => {
    const sources = isBySource ? partitions[p].sources() : undefined;
    const byEdge = columns[p].map((column) => (sources ? lookUpNumbers(column, sources) : column));
    return unpack({ shape, length: partitions[p].numEdges, columns: byEdge });
  });
  storedForms.set(values, { shape, isBySource, column: (partition, column) => columns[partition][column] });
  return { ...edges, values };
}
