// Our values in the form that the Spark module's Json.scala gives to Spark's, and the comparison of the two.
import { Edge, EdgeTriplet, Graph, Table, type VertexId, type VertexTable } from '../../api.ts';
import { EdgeTable } from '../../tables/edge-table.ts';

/** An integer is a number, or a string past 2^53. A real is marked, because only reals get a tolerance. */
export type Answer = null | boolean | number | string | { readonly real: number } | readonly Answer[];

const tolerance = 1e-9;

export function partitions<Row>(table: Table<Row>): (readonly Row[])[] {
  return Array.from({ length: table.numPartitions }, (_, partition) => table.rows(partition));
}

export function owners(vertices: VertexTable<unknown, VertexId>): Answer[] {
  return partitions(vertices).map((rows) => bag(rows.map(([id]) => id)));
}

/** Rows whose order Spark does not fix, in the order of their text. */
export function bag(rows: Iterable<unknown> | Table<unknown>): Answer[] {
  const texts = Array.from(rows instanceof Table ? rows.collect() : rows, (row) => JSON.stringify(plain(row)));
  return texts.sort().map((text) => JSON.parse(text));
}

export function plain(value: unknown): Answer {
  if (value === undefined || value === null) return null;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Graph) return plain([value.vertices, value.edges]);
  if (value instanceof EdgeTable) return plain(partitions(value));
  if (value instanceof Table) return plain(value.collect());
  if (value instanceof EdgeTriplet) return plain([value.srcId, value.dstId, value.attr, value.srcAttr, value.dstAttr]);
  if (value instanceof Edge) return plain([value.srcId, value.dstId, value.attr]);
  if (value instanceof Map) return bag(value);
  throw new Error(`No plain form for ${value}`);
}

function isReal(answer: Answer): answer is { real: number } {
  return typeof answer === 'object' && answer !== null && 'real' in answer;
}

/** Where an answer departs from Spark's. It is empty when they agree. */
export function differences(actual: Answer, spark: Answer, path = ''): string[] {
  if (Array.isArray(actual) && Array.isArray(spark) && actual.length === spark.length) {
    return spark.flatMap((item, i) => differences(actual[i], item, `${path}[${i}]`));
  }
  const value = isReal(actual) ? actual.real : actual;
  const agrees =
    isReal(spark) && typeof value === 'number' ? Math.abs(value - spark.real) <= tolerance : actual === spark;
  return agrees ? [] : [`${path}: ${JSON.stringify(actual)}, but Spark has ${JSON.stringify(spark)}`];
}
