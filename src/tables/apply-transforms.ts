import { messageOf, SuperstepError } from '../engine/errors.ts';
import type { Field, GraphData } from '../engine/graph-data.ts';
import { positionOf } from '../engine/vertex-ids.ts';
import { weightFieldOf } from '../engine/weights.ts';
import { picked } from '../formats/columns/picked.ts';
import { sharedArray } from '../formats/columns/shared-array.ts';
import { idsAt, rowsWhere } from './columns.ts';
import { allOf } from './conditions.ts';
import { componentsOf, firstCopies, tally } from './structure.ts';
import type { ColumnsTransform, MergeTransform, Transform } from './transform.ts';

function fieldsAt(fields: readonly Field[], rows: Int32Array): Field[] {
  return fields.map(({ name, values }) => ({ name, values: picked(values, rows) }));
}

function gathered(values: Int32Array, rows: Int32Array): Int32Array {
  const result = sharedArray(Int32Array, rows.length);
  for (let at = 0; at < rows.length; at++) result[at] = values[rows[at]];
  return result;
}

function keepEdges(graph: GraphData, passes: (edge: number) => boolean): GraphData {
  const rows = rowsWhere(graph.src.length, passes);
  const [src, dst] = [gathered(graph.src, rows), gathered(graph.dst, rows)];
  return { ...graph, src, dst, edgeFields: fieldsAt(graph.edgeFields, rows) };
}

function keepVertices(graph: GraphData, passes: (vertex: number) => boolean): GraphData {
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

/** If several components are equally large, the one with the smallest id is kept. */
function largestComponent(graph: GraphData): GraphData {
  const components = componentsOf(graph);
  const sizes = tally(graph.ids.length, components);
  const largest = sizes.reduce((best, size, vertex) => (size > sizes[best] ? vertex : best), 0);
  return keepVertices(graph, (vertex) => components[vertex] === largest);
}

/** Weights are combined. Any other cell is kept only where all copies agree, so that their order does not matter. */
function mergeEdges(graph: GraphData, { weights }: MergeTransform): GraphData {
  const first = firstCopies(graph);
  const given = weightFieldOf(graph);
  const weight = given && weights !== 'count' ? Float64Array.from(given.values as Float64Array) : undefined;
  const merged = weight ?? new Float64Array(first.length).fill(1);
  const combine = weights === 'min' || weights === 'max' ? Math[weights] : (a: number, b: number): number => a + b;
  first.forEach((kept, edge) => {
    if (kept !== edge) merged[kept] = combine(merged[kept], merged[edge]);
  });
  const others = graph.edgeFields
    .filter((field) => field !== given)
    .map(({ name, values }) => {
      const rows = first.slice();
      first.forEach((kept, edge) => {
        if (kept !== edge && values[edge] !== values[kept]) rows[kept] = -1;
      });
      return { name, values: picked(values, rows) };
    });
  const edgeFields = [{ name: 'weight', values: merged }, ...others];
  return keepEdges({ ...graph, edgeFields }, (edge) => first[edge] === edge);
}

function addColumns(graph: GraphData, { ids, fields }: ColumnsTransform): GraphData {
  const rows = Int32Array.from({ length: graph.ids.length }, (_, vertex) => positionOf(ids, graph.ids[vertex]));
  const kept = graph.vertexFields.filter(({ name }) => !fields.some((field) => field.name === name));
  return { ...graph, vertexFields: [...kept, ...fieldsAt(fields, rows)] };
}

function applyTransform(graph: GraphData, transform: Transform): GraphData {
  switch (transform.kind) {
    case 'filter':
      return (transform.rows === 'vertices' ? keepVertices : keepEdges)(graph, allOf(graph, transform.conditions));
    case 'largest-component':
      return largestComponent(graph);
    case 'drop-isolated': {
      const degrees = tally(graph.ids.length, graph.src, graph.dst);
      return keepVertices(graph, (vertex) => degrees[vertex] > 0);
    }
    case 'reverse':
      return { ...graph, src: graph.dst, dst: graph.src };
    case 'merge':
      return mergeEdges(graph, transform);
    case 'columns':
      return addColumns(graph, transform);
  }
}

/** `done` is the number of transforms that made `graph`, so that a failure has its number in the whole list. */
export function applyTransforms(graph: GraphData, transforms: readonly Transform[], done = 0): GraphData {
  return transforms.reduce((before, transform, place) => {
    try {
      return applyTransform(before, transform);
    } catch (cause) {
      throw new SuperstepError(`Step ${done + place + 1} cannot be applied. ${messageOf(cause)}`, { cause });
    }
  }, graph);
}
