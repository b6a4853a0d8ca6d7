import { SuperstepError } from '../engine/errors.ts';
import type { FieldValue, GraphData } from '../engine/graph-data.ts';
import { positionOf, toIdColumn } from '../engine/vertex-ids.ts';
import { weightFieldOf } from '../engine/weights.ts';
import { cellsOf } from './columns.ts';
import { groupingOf } from './grouping.ts';
import { mergeEdges } from './merge-edges.ts';
import { gathered, keepEdges } from './subgraph.ts';
import type { GroupsTransform } from './transform.ts';

/**
 * A vertex for each value of the column, with that value as its `group` and the number of its `members`. The edges between two groups become one, with
 * the sum of their weights. Edges inside a group, and vertices with an empty cell, are left out.
 */
export function graphOfGroups(graph: GraphData, { field }: GroupsTransform): GraphData {
  const { values, sizes, groupOf } = groupingOf(cellsOf(graph, { of: 'vertex', field }).values);
  if (values.length === 0) throw new SuperstepError(`The column "${field}" is empty.`);
  const names = values.every(Number.isSafeInteger) ? (values as number[]) : values.map(String);
  const ids = toIdColumn([...new Set<number | string>(names)]);
  const places = names.map((name) => positionOf(ids, name));
  const members = new Float64Array(ids.length);
  for (const [group, place] of places.entries()) members[place] += sizes[group];

  const placeOf = groupOf.map((group) => places[group] ?? -1);
  const [src, dst] = [gathered(placeOf, graph.src), gathered(placeOf, graph.dst)];
  const weight = weightFieldOf(graph);
  const columns = {
    vertexFields: [
      { name: 'group', values: ids instanceof Float64Array ? ids : Array.from<FieldValue>(ids) },
      { name: 'members', values: members },
    ],
    edgeFields: weight ? [weight] : [],
  };
  const isBetween = (edge: number): boolean => src[edge] >= 0 && dst[edge] >= 0 && src[edge] !== dst[edge];
  return mergeEdges(keepEdges({ ids, src, dst, directed: graph.directed, ...columns }, isBetween), 'sum');
}
