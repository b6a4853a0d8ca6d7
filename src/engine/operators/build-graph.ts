import type { EdgeLike } from '../edge.ts';
import { SuperstepError } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import { EdgeValues } from '../storage/edge-values.ts';
import { buildEdges } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { VertexIndex } from '../storage/vertex-index.ts';
import { allPresent } from '../storage/vertices.ts';
import { checkPair } from '../tables/keyed.ts';
import { Table } from '../tables/table.ts';
import { tabulate } from '../values/column.ts';
import { formatValue } from '../values/format.ts';
import { isObject } from '../values/kinds.ts';
import { checkId, positionOf, toIdColumn } from '../vertex-ids.ts';
import { align, keepFirst } from './align.ts';

type Pair = readonly [VertexId, unknown];

/** The ids that some tables mention, indexed. Every worker holds all ids; only values are partitioned. */
export function indexOf(tables: readonly Table<VertexId>[], numPartitions: number): VertexIndex {
  const distinct = new Set<VertexId>();
  for (const table of tables) {
    const parts = runtime.gather('collect ids', table.numPartitions, (p) => [...new Set(table.rows(p).map(checkId))]);
    for (const ids of parts) for (const id of ids) distinct.add(id);
  }
  return new VertexIndex(toIdColumn([...distinct]), numPartitions);
}

export function idsOfPairs(pairs: Table<Pair>): Table<VertexId> {
  return pairs.derive((rows) => rows.map((pair) => checkPair(pair)[0]));
}

/** Edges stay in the partitions they arrive in. The first value given for an id wins. */
export function buildGraph(
  vertices: Table<Pair> | readonly Pair[],
  edgeTable: Table<EdgeLike<unknown>>,
  defaultValue: unknown,
): GraphState {
  const vertexTable = vertices instanceof Table ? vertices : Table.slice(vertices, edgeTable.numPartitions);
  const edgeRows = edgeTable.derive((rows) => rows.map(checkEdge));
  const ends = edgeRows.derive((rows) => rows.flatMap((edge) => [edge.srcId, edge.dstId]));
  const index = indexOf([idsOfPairs(vertexTable), ends], vertexTable.numPartitions);

  const edges = buildEdges(index, edgeRows.numPartitions, EdgeValues.of([]), (partition) => {
    const rows = edgeRows.rows(partition);
    return {
      src: Int32Array.from(rows, (edge) => positionOf(index.ids, edge.srcId)),
      dst: Int32Array.from(rows, (edge) => positionOf(index.ids, edge.dstId)),
      stored: tabulate(rows.length, (i) => rows[i].attr),
    };
  });
  const given = align(index, vertices, keepFirst);
  const values = given.masks.map((mask, owner) =>
    tabulate(mask.length, (slot) => (mask[slot] ? given.values[owner][slot] : defaultValue)),
  );
  return { vertices: { index, values, masks: allPresent(index) }, edges };
}

function checkEdge(edge: EdgeLike<unknown>): EdgeLike<unknown> {
  if (isObject(edge) && 'srcId' in edge && 'dstId' in edge) return edge;
  throw new SuperstepError(`Expected an edge { srcId, dstId, attr }, but found ${formatValue(edge)}.`);
}
