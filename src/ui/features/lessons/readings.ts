// The right answers. A lesson says where to look, and they are read from what the engine recorded.
import type { VertexId } from '../../../engine/graph-data.ts';
import type { StepRecord, VertexStep } from '../../../engine/trace/types.ts';
import { formatValue } from '../../../engine/values/format.ts';
import type { JobResult } from '../../../workers/job.ts';
import { shortValue } from '../../kit/text.ts';
import type { Reading } from '../../state/lessons/lesson-file.ts';
import { replicationFactor } from '../../state/run/placement-figures.ts';
import type { Recording } from '../../state/run/recording.ts';
import { likelyField, shownValue } from '../../state/run/shown-value.ts';

/** A finished run, at the step that a page shows. */
export interface Observed {
  readonly recording: Recording;
  readonly result: JobResult;
  readonly step: StepRecord;
}

/** A number, a text, or some vertices. */
export type Answer = number | string | readonly VertexId[];

export type KeptRuns = ReadonlyMap<string, Observed>;

type Vertex = VertexStep & { readonly id: VertexId; readonly replicas: readonly number[] };

function verticesOf({ recording, step: { graph, detail } }: Observed): Vertex[] {
  if (!detail || !recording.scene.whole) throw new Error('The run is too large for a question about its vertices.');
  return recording.graphs[graph].vertices.map((vertex, place) => ({ ...vertex, ...detail.vertices[place] }));
}

function vertexOf(observed: Observed, id: string): Vertex {
  const vertex = verticesOf(observed).find((each) => String(each.id) === id);
  if (!vertex) throw new Error(`The graph of this step has no vertex ${id}.`);
  return vertex;
}

function partOf({ recording }: Observed, value: unknown, field?: string): number | string {
  const { output } = recording.program.algorithm;
  const part = shownValue(value, { ...output, field: field ?? output.field ?? likelyField(recording) });
  return typeof part === 'number' ? part : shortValue(part ?? 'none');
}

function topOf(observed: Observed): VertexId[] {
  const vertices = verticesOf(observed);
  const values = vertices.map(({ after }) => Number(partOf(observed, after)));
  const top = vertices.filter((_, place) => values[place] === Math.max(...values));
  if (top.length !== 1) throw new Error('No one vertex has the largest value in this step.');
  return [top[0].id];
}

function countOf({ recording, step }: Observed, of: Extract<Reading, { read: 'count' }>['of']): number {
  if (of === 'vertices' || of === 'edges')
    return recording.graphs[step.graph][of === 'edges' ? 'numEdges' : 'numVertices'];
  if (of !== 'rows') return step.totals[of];
  if (!step.table) throw new Error('This step does not give a table.');
  return step.table.count;
}

function differences(a: JobResult, b: JobResult): number {
  const rowOf = ({ columns }: JobResult, row: number): string => formatValue(columns.map(({ values }) => values[row]));
  const rows = Array.from({ length: Math.max(a.rowCount, b.rowCount) }, (_, row) => row);
  return rows.filter((row) => rowOf(a, row) !== rowOf(b, row)).length;
}

export function keptRun(kept: KeptRuns, name: string): Observed {
  const run = kept.get(name);
  if (!run) throw new Error(`No run has been kept as "${name}".`);
  return run;
}

const holds = {
  active: ({ active }) => active,
  changed: ({ changed }) => changed,
  receiving: ({ inbox }) => inbox !== undefined,
  present: () => true,
} satisfies Record<string, (vertex: Vertex) => boolean>;

export function read(reading: Reading, observed: Observed, kept: KeptRuns): Answer {
  const { recording, result, step } = observed;
  const graph = recording.graphs[step.graph];
  switch (reading.read) {
    case 'value':
      return partOf(observed, vertexOf(observed, reading.vertex).after, reading.field);
    case 'inbox':
      return partOf(observed, vertexOf(observed, reading.vertex).inbox?.value, reading.field);
    case 'vertices':
      return verticesOf(observed)
        .filter(holds[reading.which])
        .map(({ id }) => id);
    case 'top':
      return topOf(observed);
    case 'count':
      return countOf(observed, reading.of);
    case 'total':
      return recording.steps.reduce((sum, { totals }) => sum + totals[reading.of], 0);
    case 'superstep':
      return step.superstep;
    case 'replicas':
      return vertexOf(observed, reading.vertex).replicas.length;
    case 'replication-factor':
      return replicationFactor(graph);
    case 'largest-partition':
      return Math.max(...graph.edgePartitions.map(({ edges }) => edges));
    case 'checkpoint':
      return recording.recoveries.at(-1)?.checkpoint?.superstep ?? 'none';
    case 'differences':
      return differences(result, keptRun(kept, reading.from).result);
  }
}
