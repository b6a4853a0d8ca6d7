import { SuperstepError } from '../engine/errors.ts';
import type { Field, GraphData } from '../engine/graph-data.ts';
import { picked } from '../formats/columns/picked.ts';
import { sharedArray } from '../formats/columns/shared-array.ts';
import { idsAt, rowsWhere } from './columns.ts';

export function fieldsAt(fields: readonly Field[], rows: Int32Array): Field[] {
  return fields.map(({ name, values }) => ({ name, values: picked(values, rows) }));
}

export function gathered(values: Int32Array, rows: Int32Array): Int32Array {
  const result = sharedArray(Int32Array, rows.length);
  for (let at = 0; at < rows.length; at++) result[at] = values[rows[at]];
  return result;
}

export function keepEdges(graph: GraphData, passes: (edge: number) => boolean): GraphData {
  const rows = rowsWhere(graph.src.length, passes);
  const [src, dst] = [gathered(graph.src, rows), gathered(graph.dst, rows)];
  return { ...graph, src, dst, edgeFields: fieldsAt(graph.edgeFields, rows) };
}

export function keepVertices(graph: GraphData, passes: (vertex: number) => boolean): GraphData {
  const rows = rowsWhere(graph.ids.length, passes);
  if (rows.length === 0) throw new SuperstepError('It would leave no vertices.');
  const place = new Int32Array(graph.ids.length).fill(-1);
  for (let at = 0; at < rows.length; at++) place[rows[at]] = at;
  const { src, dst, edgeFields } = keepEdges(graph, (e) => place[graph.src[e]] >= 0 && place[graph.dst[e]] >= 0);
  return {
    ids: idsAt(graph.ids, rows),
    src: gathered(place, src),
    dst: gathered(place, dst),
    directed: graph.directed,
    vertexFields: fieldsAt(graph.vertexFields, rows),
    edgeFields,
  };
}
