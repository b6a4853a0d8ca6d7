import { messageOf, SuperstepError } from '../engine/errors.ts';
import type { GraphData } from '../engine/graph-data.ts';
import { positionOf } from '../engine/vertex-ids.ts';
import { cellsOf } from './columns.ts';
import { allOf, rangeTest, valuesTest } from './conditions.ts';
import { graphOfGroups } from './graph-of-groups.ts';
import { type Binning, type Histogram, histogramOf } from './histogram.ts';
import { mergeEdges } from './merge-edges.ts';
import { withinHops } from './paths.ts';
import { project } from './projection.ts';
import { componentsOf, firstMutualEdges } from './structure.ts';
import { fieldsAt, keepEdges, keepVertices } from './subgraph.ts';
import { tally } from './tally.ts';
import type { ColumnRef, ColumnsTransform, NeighbourhoodTransform, RenameTransform, Transform } from './transform.ts';
import { keepsRows, type RangeTransform, type ValuesTransform } from './transform.ts';

/** If several components are equally large, the one with the smallest id is kept. */
function largestComponent(graph: GraphData): GraphData {
  const components = componentsOf(graph);
  const sizes = tally(graph.ids.length, components);
  const largest = sizes.reduce((best, size, vertex) => (size > sizes[best] ? vertex : best), 0);
  return keepVertices(graph, (vertex) => components[vertex] === largest);
}

function addColumns(graph: GraphData, { ids, fields }: ColumnsTransform): GraphData {
  const kept = graph.vertexFields.filter(({ name }) => !fields.some((field) => field.name === name));
  if (ids === graph.ids) return { ...graph, vertexFields: [...kept, ...fields] };
  const rows = Int32Array.from({ length: graph.ids.length }, (_, vertex) => positionOf(ids, graph.ids[vertex]));
  return { ...graph, vertexFields: [...kept, ...fieldsAt(fields, rows)] };
}

function dropIsolated(graph: GraphData): GraphData {
  const degrees = tally(graph.ids.length, graph.src, graph.dst);
  return keepVertices(graph, (vertex) => degrees[vertex] > 0);
}

/** One undirected edge for each pair. The two directions may differ in their cells, so it has none. */
function mutualPairs(graph: GraphData): GraphData {
  const isKept = firstMutualEdges(graph);
  if (!isKept.includes(1)) throw new SuperstepError('No two vertices point at each other.');
  return dropIsolated(keepEdges({ ...graph, directed: false, edgeFields: [] }, (edge) => isKept[edge] === 1));
}

function filterRows(graph: GraphData, step: RangeTransform | ValuesTransform): GraphData {
  if (keepsRows(step)) return graph;
  const [{ values }, passes] = [
    cellsOf(graph, step.column),
    step.kind === 'range' ? rangeTest(step) : valuesTest(step),
  ];
  return (step.column.of === 'vertex' ? keepVertices : keepEdges)(graph, (row) => passes(values[row]));
}

function neighbourhood(graph: GraphData, { id, hops, direction }: NeighbourhoodTransform): GraphData {
  const centre = positionOf(graph.ids, id);
  if (centre < 0) throw new SuperstepError(`The graph has no vertex ${id}.`);
  const isNear = withinHops(graph, centre, hops, direction);
  return keepVertices(graph, (vertex) => isNear[vertex] === 1);
}

function renameColumn(graph: GraphData, { field, name }: RenameTransform): GraphData {
  cellsOf(graph, { of: 'vertex', field });
  const others = graph.vertexFields.filter((each) => each.name !== name);
  return { ...graph, vertexFields: others.map((each) => (each.name === field ? { ...each, name } : each)) };
}

function applyTransform(graph: GraphData, transform: Transform): GraphData {
  switch (transform.kind) {
    case 'filter':
      return (transform.rows === 'vertices' ? keepVertices : keepEdges)(graph, allOf(graph, transform.conditions));
    case 'largest-component':
      return largestComponent(graph);
    case 'range':
    case 'values':
      return filterRows(graph, transform);
    case 'neighbourhood':
      return neighbourhood(graph, transform);
    case 'drop-isolated':
      return dropIsolated(graph);
    case 'mutual':
      return mutualPairs(graph);
    case 'projection':
      return project(graph, transform);
    case 'groups':
      return graphOfGroups(graph, transform);
    case 'rename':
      return renameColumn(graph, transform);
    case 'reverse':
      return { ...graph, src: graph.dst, dst: graph.src };
    case 'merge':
      return mergeEdges(graph, transform.weights);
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

/** Of a column as a filter finds it: after the transforms that come before the filter. */
export function histogramAfter(
  opened: GraphData,
  before: readonly Transform[],
  column: ColumnRef,
  binning: Binning,
): Histogram {
  return histogramOf(cellsOf(applyTransforms(opened, before), column), binning);
}
