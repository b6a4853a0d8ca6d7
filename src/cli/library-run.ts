import { readFileSync } from 'node:fs';
import { findAlgorithm } from '../engine/algorithms/registry.ts';
import { checkOptions } from '../engine/checks.ts';
import { SuperstepError } from '../engine/errors.ts';
import type { VertexId } from '../engine/graph-data.ts';
import type { LoadStrategyName } from '../engine/partitioning/names.ts';
import { inputOf } from '../formats/read/graph-loader.ts';
import { readGraph } from '../formats/read/read-graph.ts';
import { type InputFile, READ_SETTING_NAMES, type ReadSettings } from '../formats/read/read-options.ts';
import type { JobResult, ParameterTexts, Program } from '../workers/job.ts';
import { withNeededColumns } from '../workers/needed-columns.ts';
import { createNodeCluster, defaultWorkerCount } from '../workers/node/cluster.ts';
import { describingFailure } from './file-errors.ts';
import { openFile } from './input.ts';
import { isScriptName } from './program.ts';
import { type ReadingCores, readingCores } from './read-threads.ts';

/** The path of a file or a folder, or a file's content. */
type Input = string | Uint8Array | Blob;

export interface RunOptions extends ReadSettings {
  /** A vertex table, joined by id. */
  readonly vertices?: Input;
  readonly params?: Readonly<Record<string, VertexId | boolean | readonly VertexId[] | undefined>>;
  readonly workers?: number;
  readonly numPartitions?: number;
  readonly strategy?: LoadStrategyName;
  readonly signal?: AbortSignal;
}

export interface RunResult {
  /** As the command writes them: `id` first for a result by vertex. Numbers are in a `Float64Array`. */
  readonly columns: Readonly<Record<string, ArrayLike<unknown>>>;
  /** Figures about the whole graph, such as `Modularity`. */
  readonly figures: Readonly<Record<string, number>>;
  /** The same cells, as an object for each row. */
  rows(): Record<string, unknown>[];
}

const optionNames = [...READ_SETTING_NAMES, 'vertices', 'params', 'workers', 'numPartitions', 'strategy', 'signal'];

function textsOf(params: NonNullable<RunOptions['params']>): ParameterTexts {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (typeof value === 'function' || (typeof value === 'object' && !Array.isArray(value)))
      throw new SuperstepError(`run: the parameter ${name} must be a number, text, a boolean or a list of ids.`);
  }
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

function programOf(name: string, params: ParameterTexts): Program {
  if (!isScriptName(name)) return { kind: 'algorithm', name: findAlgorithm(name).name, params };
  const source = describingFailure('read', name, () => readFileSync(name, 'utf8'));
  return { kind: 'script', source, filename: name, params };
}

function open(input: Input, name: string, cores?: ReadingCores): InputFile {
  return typeof input === 'string' ? openFile(input, cores) : inputOf(input, name);
}

function resultOf({ columns, rowCount, figures = [] }: JobResult): RunResult {
  return {
    columns: Object.fromEntries(columns.map(({ name, values }) => [name, values])),
    figures: Object.fromEntries(figures.map(({ label, value }) => [label, value])),
    rows: () =>
      Array.from({ length: rowCount }, (_, row) =>
        Object.fromEntries(columns.map(({ name, values }) => [name, values[row]])),
      ),
  };
}

/** Runs a built-in, by its name, or a script, by its path, on worker threads, as `superstep run` does. */
export async function run(nameOrPath: string, input: Input, options: RunOptions = {}): Promise<RunResult> {
  checkOptions('run', options, optionNames);
  const { params = {}, workers, numPartitions: partitions, strategy, signal, vertices, ...settings } = options;
  if (workers !== undefined && !(Number.isInteger(workers) && workers >= 1))
    throw new SuperstepError(`run: workers must be a whole number of at least 1, but is ${workers}.`);
  signal?.throwIfAborted();
  const program = programOf(nameOrPath, textsOf(params));
  const warn = (warning: string): void => console.warn(`superstep: ${warning}`);
  const size = workers ?? defaultWorkerCount(partitions);
  const cluster = createNodeCluster(size, new URL('./engine-worker.js', import.meta.url));
  const cancel = (): void => cluster.cancel();
  signal?.addEventListener('abort', cancel);
  try {
    const { graph, warnings = [] } = await readGraph(open(input, 'the input', readingCores(workers)), {
      ...settings,
      vertices: vertices === undefined ? undefined : open(vertices, 'the vertex table'),
      onProgress: () => signal?.throwIfAborted(),
    });
    signal?.throwIfAborted();
    warnings.forEach(warn);
    return resultOf(
      await cluster.run(
        { graph: withNeededColumns(program, graph), program, partitions, strategy },
        { onWarning: warn, onLog: ({ text }) => console.log(text) },
      ),
    );
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', cancel);
    cluster.dispose();
  }
}
