// The file that `superstep run --stats` writes, on Spark or not.
import { SuperstepError } from '../../../engine/errors.ts';
import { Tally } from '../../../engine/trace/tally.ts';
import type {
  Execution,
  GraphRecord,
  Phase,
  RecoveryRecord,
  StageRecord,
  StepRecord,
} from '../../../engine/trace/types.ts';
import { JsonValue } from './json-value.ts';

/** One superstep of a watched vertex. Values are text, as the app would show them. */
export interface HistoryEntry {
  readonly before: string;
  readonly after: string;
  readonly active: boolean;
  readonly changed: boolean;
  readonly inbox?: { readonly value: string; readonly count: number };
}

export interface History {
  readonly id: string;
  readonly steps: readonly HistoryEntry[];
}

export interface SparkFacts {
  readonly version: string;
  /** `step` is the first that had not been recorded. */
  readonly lost: readonly { readonly executor: string; readonly reason: string; readonly step: number }[];
}

export interface RunFile {
  readonly graphs: readonly GraphRecord[];
  readonly stages: readonly StageRecord[];
  readonly steps: readonly StepRecord[];
  readonly recoveries: readonly RecoveryRecord[];
  readonly spark?: SparkFacts;
  readonly history: readonly History[];
}

const phases: readonly Phase[] = ['apply', 'ship', 'send', 'merge'];
const counterNames = [
  'active',
  'changed',
  'receivers',
  'scanned',
  'evaluated',
  'messages',
  'shipped',
  'combined',
] as const;

/** Whatever is wrong with the file is a `SuperstepError` that names the place. */
export function readRunFile(text: string): RunFile {
  let json: { format?: unknown; version?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch {
    throw new SuperstepError('it is not whole JSON.');
  }
  if (json?.format !== 'superstep-stats') throw new SuperstepError('it was not written by superstep run --stats.');
  if (json.version !== 1) throw new SuperstepError(`it is of version ${json.version}, and this app reads version 1.`);
  const file = new JsonValue(json, '');
  const graphs = file.at('graphs').list(graphOf);
  const stages = file.at('stages').list((name, index) => ({ index, name: name.text() }));
  const steps = file.at('steps').list((step, index) => stepOf(step, index, graphs, stages.length));
  if (steps.length === 0) throw new SuperstepError('the run has no steps.');
  const historyOf = (vertex: JsonValue): History => ({
    id: vertex.at('id').text(),
    steps: vertex.at('steps').list(entryOf, steps.length),
  });
  return {
    graphs,
    stages,
    steps,
    recoveries: file.at('recoveries').list(recoveryOf),
    spark: file.at('spark').optional(sparkOf),
    history: file.at('history').optional((history) => history.list(historyOf)) ?? [],
  };
}

function countsOf<Name extends string>(record: JsonValue, names: readonly Name[]): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, record.at(name).count()])) as Record<Name, number>;
}

function graphOf(graph: JsonValue, index: number): GraphRecord {
  return {
    index,
    ...countsOf(graph, ['numVertices', 'numEdges', 'numReplicated', 'maxReplicas']),
    numWorkers: graph.at('numWorkers').below(2 ** 16),
    edgePartitions: graph.at('edgePartitions').list((partition) => countsOf(partition, ['edges', 'replicas'])),
    vertexPartitions: graph.at('vertexPartitions').list((partition) => countsOf(partition, ['vertices'])),
    vertices: [],
    edges: [],
  };
}

function stepOf(step: JsonValue, index: number, graphs: readonly GraphRecord[], numStages: number): StepRecord {
  const graph = step.at('graph').below(graphs.length);
  // An empty tally has each counter at the length that this graph gives it.
  const tally = new Tally(graphs[graph]);
  const fill = (counts: Float64Array, written: JsonValue): void =>
    counts.set(written.list((count) => count.count(), counts.length));
  const counters = step.at('counters');
  for (const name of counterNames) fill(tally[name], counters.at(name));
  for (const phase of phases) fill(tally.milliseconds[phase], counters.at('milliseconds').at(phase));
  for (const name of ['shippedBytes', 'combinedBytes'] as const) tally.count(name, counters.at(name).count());
  tally.count('messagesCrossing', step.at('totals').at('messagesCrossing').count());
  const ran = step.at('phases').list((phase) => phase.oneOf(phases));
  step.at('phases').holds(ran.length > 0, 'a list of at least one phase');
  return {
    index,
    graph,
    stage: step.at('stage').below(numStages),
    kind: step.at('kind').oneOf(['superstep', 'aggregate', 'operator'] as const),
    superstep: step.at('superstep').count(),
    phases: ran,
    scan: step.at('scan').oneOf(['all', 'out', 'in', 'either', 'both'] as const),
    end: step.at('end').optional((end) => end.oneOf(['quiet', 'settled', 'count', 'limit'] as const)),
    isCheckpoint: step.at('isCheckpoint').optional((flag) => flag.oneOf([true, false])),
    execution: step.at('execution').optional(executionOf),
    totals: tally.totals(),
    counters: tally.counters(),
  };
}

function executionOf(execution: JsonValue): Execution {
  return {
    compiled: execution.at('compiled').oneOf([true, false]),
    reason: execution.at('reason').optional((reason) => reason.text()),
    file: execution.at('file').optional((file) => file.text()),
    line: execution.at('line').optional((line) => line.count()),
  };
}

function entryOf(entry: JsonValue): HistoryEntry {
  return {
    before: entry.at('before').text(),
    after: entry.at('after').text(),
    active: entry.at('active').oneOf([true, false]),
    changed: entry.at('changed').oneOf([true, false]),
    inbox: entry
      .at('inbox')
      .optional((inbox) => ({ value: inbox.at('value').text(), count: inbox.at('count').count() })),
  };
}

function recoveryOf(recovery: JsonValue): RecoveryRecord {
  return {
    ...countsOf(recovery, ['worker', 'step']),
    reason: recovery.at('reason').text(),
    checkpoint: recovery.at('checkpoint').optional((checkpoint) => ({
      superstep: checkpoint.at('superstep').count(),
      step: checkpoint.at('step').optional((step) => step.count()),
    })),
  };
}

function sparkOf(spark: JsonValue): SparkFacts {
  return {
    version: spark.at('version').text(),
    lost: spark.at('lost').list((loss) => ({
      executor: loss.at('executor').text(),
      reason: loss.at('reason').text(),
      step: loss.at('step').count(),
    })),
  };
}
