import { checkInteger } from '../checks.ts';
import type { Field, GraphData } from '../graph-data.ts';
import { maxPartitions } from '../partitioning/defaults.ts';
import { type LoadStrategy, loadPlacementOf } from '../partitioning/load-strategies.ts';
import { ruleOf } from '../partitioning/strategies.ts';
import { runtime } from '../runtime/runtime.ts';
import { filled } from '../values/column.ts';
import { FileRow, noCells } from '../values/file-row.ts';
import { setField } from '../values/kinds.ts';
import { batchesOf } from './batches.ts';
import { EdgeValues } from './edge-values.ts';
import { buildEdges } from './edges.ts';
import type { GraphState } from './graph-state.ts';
import { VertexIndex } from './vertex-index.ts';
import { allPresent } from './vertices.ts';

export function checkPartitionCount(numPartitions: unknown): number {
  return checkInteger('The partition count', numPartitions, 1, maxPartitions);
}

/**
 * Builds this worker's partitions from columns that every worker can read, so no edge is shuffled.
 * Without a strategy, edges stay in slices of the input, as in Spark.
 */
export function loadGraphState(
  data: GraphData,
  numPartitions: number,
  strategy: LoadStrategy = 'InputOrder',
): GraphState {
  const index = new VertexIndex(data.ids, checkPartitionCount(numPartitions));
  const place = loadPlacementOf(strategy, data, numPartitions);
  const form =
    data.edgeFields.length === 0
      ? EdgeValues.constant(unweighted)
      : EdgeValues.of([], edgeRowOf(data), data.edgeFields);
  const batches = batchesOf(data, numPartitions, place, !form.isConstant);
  const edges = buildEdges(index, numPartitions, form, (partition) => batches[partition]);
  const values = runtime.eachOwned(numPartitions, (partition) => {
    const members = index.members[partition];
    if (data.vertexFields.length === 0) return filled(members.length, noCells);
    return Array.from(members, (dense) => Object.freeze(rowOf(data.vertexFields, dense, newRow())));
  });
  return {
    vertices: { index, values, masks: allPresent(index) },
    edges: { ...edges, rule: ruleOf(strategy, numPartitions) },
  };
}

// Rows are shared between graphs and runs, so they must not be changed.
const unweighted = Object.freeze(edgeRow(1));

function newRow(): Record<string, unknown> {
  return new FileRow() as unknown as Record<string, unknown>;
}

function edgeRow(weight: unknown): Record<string, unknown> {
  const row = newRow();
  row.weight = weight;
  return row;
}

function rowOf(fields: readonly Field[], position: number, row: Record<string, unknown>): Record<string, unknown> {
  for (const { name, values } of fields) setField(row, name, values[position]);
  return row;
}

function edgeRowOf({ edgeFields }: GraphData): (record: number) => unknown {
  const [{ name, values }] = edgeFields;
  if (edgeFields.length === 1 && name === 'weight') return (record) => edgeRow(values[record]);
  return (record) => rowOf(edgeFields, record, edgeRow(1));
}
