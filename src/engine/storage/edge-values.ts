import type { Field } from '../graph-data.ts';
import type { Owned } from '../runtime/runtime.ts';
import { type Column, tabulate } from '../values/column.ts';
import { ownCopy } from '../values/copy.ts';
import { type Weighted, weightFieldOf, weightOf } from '../weights.ts';
import { lookUp, lookUpNumbers } from './int-arrays.ts';

export type StoredColumn = Column | Int32Array;
export type EdgeReader = (edge: number) => unknown;

/**
 * The values of a graph's edges. What is stored per edge is the value itself, or a key that `decode` turns into it
 * (a file's record number into its row), or nothing when all edges have one value.
 */
export class EdgeValues {
  private readonly columns: StoredColumn[] = [];
  private readonly compute?: (partition: number) => StoredColumn;
  private readonly decode?: (stored: number) => unknown;

  /** Where `decode` reads rows of a file: the file's columns. */
  fileFields?: readonly Field[];
  private asWeights?: EdgeValues;

  private constructor(compute?: (partition: number) => StoredColumn, decode?: (stored: number) => unknown) {
    this.compute = compute;
    this.decode = decode;
  }

  static constant(value: unknown): EdgeValues {
    return new EdgeValues(undefined, () => value);
  }

  static of(
    columns: Owned<StoredColumn>,
    decode?: (stored: number) => unknown,
    fileFields?: readonly Field[],
  ): EdgeValues {
    const values = new EdgeValues((partition) => columns[partition], decode);
    values.fileFields = fileFields;
    Object.assign(values.columns, columns);
    return values;
  }

  /** Computed when first read, so `compute` must be pure. */
  static lazy(compute: (partition: number) => StoredColumn): EdgeValues {
    return new EdgeValues(compute);
  }

  get isConstant(): boolean {
    return this.compute === undefined;
  }

  /** Nothing for a constant. */
  stored(partition: number): StoredColumn | undefined {
    if (this.compute) this.columns[partition] ??= this.compute(partition);
    return this.columns[partition];
  }

  /** The values themselves, if nothing has to be computed or decoded first. */
  readyColumn(partition: number): StoredColumn | undefined {
    return this.decode ? undefined : this.columns[partition];
  }

  /** Values of the same form, for edges that were moved, dropped or reordered. */
  withStored(columns: Owned<StoredColumn | undefined>): EdgeValues {
    return this.isConstant ? this : EdgeValues.of(columns as Owned<StoredColumn>, this.decode, this.fileFields);
  }

  reader(partition: number): EdgeReader {
    const { decode } = this;
    const column = this.stored(partition);
    if (decode) return column ? (edge) => decode(column[edge] as number) : decode;
    if (column instanceof Float64Array) return (edge) => column[edge];
    // Whoever reads an object may change it, so it is a copy. Reading the same edge again gives the same copy.
    let [latest, value]: [number, unknown] = [-1, undefined];
    return (edge) => {
      if (edge !== latest) value = ownCopy(column?.[edge]);
      latest = edge;
      return value;
    };
  }

  /** For values that are all numbers. */
  numbers(partition: number, numEdges: number): Float64Array {
    const stored = this.stored(partition) as Float64Array | undefined;
    return stored ?? new Float64Array(numEdges).fill(this.reader(partition)(0) as number);
  }

  /** For rows of a file: by edge, its cell in one of the file's columns. */
  cellsOf(column: Float64Array, partition: number): Float64Array {
    const records = this.stored(partition) as Int32Array | Float64Array;
    return lookUpNumbers(column, records instanceof Int32Array ? records : new Int32Array(records));
  }

  /** The weights alone. They are kept, so only the first algorithm that reads them pays for it. */
  get weights(): EdgeValues {
    const fileWeights = this.fileFields && weightFieldOf({ edgeFields: this.fileFields })?.values;
    const fromFile = fileWeights && ((partition: number) => this.cellsOf(fileWeights as Float64Array, partition));
    this.asWeights ??= fromFile ? EdgeValues.lazy(fromFile) : this.mapLazily((value) => weightOf(value as Weighted));
    return this.asWeights;
  }

  /** Maps with a pure function, without touching the edges until a value is read. */
  mapLazily(map: (value: unknown) => unknown): EdgeValues {
    if (this.isConstant) return EdgeValues.constant(map(this.reader(0)(0)));
    return EdgeValues.lazy((partition) => {
      const read = this.reader(partition);
      return tabulate(this.stored(partition)?.length ?? 0, (edge) => map(read(edge)));
    });
  }
}

export function pick(column: StoredColumn | undefined, positions?: Int32Array): StoredColumn | undefined {
  if (!column || !positions) return column;
  if (column instanceof Int32Array) return lookUp(column, positions);
  if (column instanceof Float64Array) return lookUpNumbers(column, positions);
  return tabulate(positions.length, (i) => column[positions[i]]);
}
