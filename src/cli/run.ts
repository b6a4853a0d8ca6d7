import type { Field, GraphData } from '../engine/graph-data.ts';
import { weightFieldOf } from '../engine/weights.ts';
import type { JobListener, JobResult, Program } from '../workers/job.ts';
import { withNeededColumns } from '../workers/needed-columns.ts';
import { createNodeCluster, defaultWorkerCount } from '../workers/node/cluster.ts';
import { checkScript } from './check-script.ts';
import type { RunFlags } from './flags.ts';
import { readInput } from './input.ts';
import { terminalListener } from './listener.ts';
import { requireNames, withNames } from './names.ts';
import { checkOutputs, writeOutput } from './output.ts';
import { programOf } from './program.ts';
import { sayWhatWasRead } from './read-notes.ts';
import { writeRunResult } from './result.ts';
import { warningAboutLength, warningAboutResult, warningAboutWeights } from './run-warnings.ts';
import { Stats } from './stats.ts';
import { clearProgress, note, say, showReadProgress, UsageError, warn } from './terminal.ts';

export async function run(name: string, path: string, flags: RunFlags): Promise<void> {
  if (flags.master !== undefined) return (await import('./spark/run.ts')).runOnSpark(name, path, flags.master, flags);
  if (flags.conf || flags.watch || flags.sparkLog)
    throw new UsageError('--conf, --watch and --spark-log need --master.');
  const program = programOf(name, path, flags);
  checkOutputs(flags, [path, flags.vertices, name]);
  const stats = flags.stats === undefined ? undefined : new Stats();
  const { partitions, strategy, checkpointInterval } = flags;
  const workers = flags.workers ?? defaultWorkerCount(partitions);
  const cluster = createNodeCluster(workers, new URL('./engine-worker.js', import.meta.url));
  let graph: GraphData;
  let names: Field | undefined;
  let result: JobResult;
  try {
    await checkScript(program);
    const input = await readInput(path, flags, showReadProgress);
    graph = input.graph;
    sayWhatWasRead(input, flags);
    if (flags.names) names = requireNames(graph);
    if (weightFieldOf(graph)) note(warningAboutWeights(program));
    result = await cluster.run(
      {
        graph: withNeededColumns(program, graph),
        program,
        partitions,
        strategy,
        checkpointInterval,
        trace: stats && { drawn: [] },
      },
      listenerFor(program, graph, stats),
    );
  } finally {
    cluster.dispose();
    clearProgress();
  }

  warn(warningAboutResult(program, result));
  for (const { label, value } of result.figures ?? []) say(`${label}: ${value}`);
  if (stats) await writeOutput([stats.toJson()], flags.stats);
  await writeRunResult(names ? withNames(result, graph, names) : result, flags, graph);
}

function listenerFor(program: Program, graph: GraphData, stats: Stats | undefined): JobListener {
  let lengthWarning: string | undefined;
  return {
    ...terminalListener,
    onProgress(progress) {
      if (lengthWarning === undefined) {
        lengthWarning = warningAboutLength(program, progress.superstep, graph.ids.length);
        warn(lengthWarning);
      }
      terminalListener.onProgress(progress);
    },
    onTrace(events) {
      stats?.add(events);
      for (const event of events)
        if (event.type === 'recovery') warn(`worker ${event.recovery.worker} was replaced: ${event.recovery.reason}`);
    },
  };
}
