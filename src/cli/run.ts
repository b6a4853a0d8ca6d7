import { availableParallelism } from 'node:os';
import { defaultPartitionCount } from '../engine/partitioning/defaults.ts';
import type { LoadStrategyName } from '../engine/partitioning/load-strategies.ts';
import type { ReadResult } from '../formats/read-options.ts';
import type { JobListener, JobResult, LogLine } from '../workers/job.ts';
import { createNodeCluster } from '../workers/node/cluster.ts';
import { type ReadFlags, readInput } from './input.ts';
import { checkOutput, writeOutput, writeRunResult } from './output.ts';
import { programOf } from './program.ts';
import { Stats } from './stats.ts';
import { clearProgress, say, showProgress, showReadProgress, UsageError } from './terminal.ts';

export interface RunFlags extends ReadFlags {
  readonly param?: readonly string[];
  readonly partitions?: number;
  readonly strategy?: LoadStrategyName;
  readonly stats?: string;
  readonly checkpointInterval?: number;
  readonly workers?: number;
  readonly output?: string;
  readonly verbatim?: boolean;
  readonly master?: string;
  readonly conf?: readonly string[];
  readonly watch?: readonly string[];
  readonly sparkLog?: boolean;
}

export const terminalListener: JobListener = {
  onProgress: ({ stage, superstep }) => showProgress(superstep === 0 ? stage : `${stage}: superstep ${superstep}`),
  onWarning: (message) => say(`warning: ${message}`),
  onLog: (line) => say(placeOf(line) + line.text),
};

export async function run(name: string, path: string, flags: RunFlags): Promise<void> {
  if (flags.master !== undefined) return (await import('./spark/run.ts')).runOnSpark(name, path, flags.master, flags);
  if (flags.conf || flags.watch || flags.sparkLog)
    throw new UsageError('--conf, --watch and --spark-log need --master.');
  const program = programOf(name, flags.param ?? []);
  if (flags.output !== undefined) checkOutput(flags.output, [path, flags.vertices, name]);
  if (flags.stats !== undefined) checkOutput(flags.stats, [path, flags.vertices, name]);
  const stats = flags.stats === undefined ? undefined : new Stats();
  const workers = flags.workers ?? Math.min(availableParallelism(), flags.partitions ?? defaultPartitionCount(0));
  const cluster = createNodeCluster(workers, new URL('./engine-worker.js', import.meta.url));
  let input: ReadResult;
  let result: JobResult;
  try {
    input = await readInput(path, flags, showReadProgress);
    const { graph, notes } = input;
    for (const note of notes) say(`note: ${note}`);
    result = await cluster.run(
      {
        graph,
        program,
        partitions: flags.partitions,
        strategy: flags.strategy,
        checkpointInterval: flags.checkpointInterval,
        trace: stats && { drawn: [] },
      },
      {
        ...terminalListener,
        onTrace: (events) => {
          stats?.add(events);
          for (const event of events)
            if (event.type === 'recovery')
              say(`warning: worker ${event.recovery.worker} was replaced: ${event.recovery.reason}`);
        },
      },
    );
  } finally {
    cluster.dispose();
    clearProgress();
  }

  for (const { label, value } of result.figures ?? []) say(`${label}: ${value}`);
  if (stats) await writeOutput([stats.toJson()], flags.stats);
  await writeRunResult(result, input.graph, flags);
}

function placeOf({ superstep, vertex, edge }: LogLine): string {
  const when = superstep === undefined ? [] : [`superstep ${superstep}`];
  const where = edge ? [`edge ${edge.srcId} → ${edge.dstId}`] : vertex === undefined ? [] : [`vertex ${vertex}`];
  return when.length + where.length > 0 ? `[${[...when, ...where].join(', ')}] ` : '';
}
