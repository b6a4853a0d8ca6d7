// Turns the command's flags into a job for Spark, and finds what faults it can before Spark is started.
import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { SuperstepError } from '../../engine/errors.ts';
import { defaultStrategy } from '../../engine/partitioning/defaults.ts';
import { graphFormats } from '../../formats/write/write.ts';
import { sparkStrategyRefusal } from '../../spark/route.ts';
import { describingFailure } from '../file-errors.ts';
import { type RunFlags, readOptionsOf } from '../flags.ts';
import { openFile } from '../input.ts';
import { checkOutputs } from '../output.ts';
import { isUrl, standardStream } from '../paths.ts';
import { programOf } from '../program.ts';
import { formatNamedBy } from '../result.ts';
import { UsageError } from '../terminal.ts';
import type { SparkJob } from './job.ts';
import { layoutOf } from './layout.ts';
import { plannerOf } from './plan.ts';
import type { Location } from './protocol.ts';

const defaultCheckpointInterval = 25;

export async function sparkJobOf(name: string, path: string, flags: RunFlags): Promise<SparkJob> {
  const { stats, watch = [], strategy = defaultStrategy } = flags;
  refuseFlags(path, flags);
  const program = programOf(name, path, flags);
  const planner = plannerOf(program, stats !== undefined);
  const output = flags.output !== undefined && isUrl(flags.output) ? flags.output : undefined;
  checkOutputs(output ? { stats } : flags, [path, flags.vertices, name]);
  const job: SparkJob = {
    program,
    planner,
    settings: readOptionsOf(flags),
    watched: [...new Set(watch)],
    request: {
      edges: locationOf(path),
      vertices: flags.vertices === undefined ? undefined : locationOf(flags.vertices),
      output,
      verbatim: flags.verbatim ?? false,
      partitions: flags.partitions ?? 0,
      strategy,
      checkpointInterval: Math.min(flags.checkpointInterval ?? defaultCheckpointInterval, 2 ** 31 - 1),
      isRecorded: stats !== undefined,
    },
  };
  await checkLocalText(path, job);
  return job;
}

function refuseFlags(path: string, flags: RunFlags): void {
  const { workers, encoding, twoMode, entry, sheet, skipBadLines, output = '', strategy = defaultStrategy } = flags;
  const local = {
    workers,
    names: flags.names,
    encoding,
    'two-mode': twoMode,
    entry,
    sheet,
    'skip-bad-lines': skipBadLines,
    missing: flags.missing !== undefined,
    'join-similar-ids': flags.joinSimilarIds,
  };
  const unfit = Object.entries(local).find(([, value]) => value)?.[0];
  const advice = unfit === 'workers' ? ' Size the cluster with --master and --conf.' : '';
  const ofStrategy = sparkStrategyRefusal(strategy);
  const refusals: [applies: unknown, reason: string | undefined][] = [
    [unfit, `--${unfit} does not apply on Spark.${advice}`],
    [ofStrategy, ofStrategy],
    [[path, flags.vertices].includes(standardStream), 'Spark reads its input itself, so it cannot be standard input.'],
    [formatNamedBy(output, graphFormats), 'Spark gives a table, not a whole graph: write CSV, JSON or Parquet.'],
    [isUrl(output) && /\.json\/?$/i.test(output), 'To a URL, Spark writes CSV or, with the ending .parquet, Parquet.'],
    [isUrl(output) && /\$\{/.test(output), `Hadoop would take part of ${output} for a variable. Choose another name.`],
    [flags.watch && flags.stats === undefined, '--watch needs --stats, the file that the history goes to.'],
  ];
  const refusal = refusals.find(([applies]) => applies);
  if (refusal) throw new UsageError(refusal[1]);
}

/** Anything but a URL is on this machine's disk, whatever Hadoop's default file system is. */
function locationOf(name: string): Location {
  if (isUrl(name)) return { name, path: name };
  const stats = describingFailure('read', name, () => statSync(name));
  if (!stats.isFile() && !stats.isDirectory()) throw new SuperstepError(`Spark cannot read ${name}: it is not a file.`);
  return { name, path: `file://${resolve(name)}` };
}

/** Reads the start of a local file, so that a wrong format or column is reported without waiting for Spark. */
async function checkLocalText(name: string, { settings }: SparkJob): Promise<void> {
  if (!existsSync(name) || !statSync(name).isFile() || /\.(gz|bz2|deflate|lz4|snappy|zst)$/.test(name)) return;
  const file = openFile(name);
  for await (const chunk of file.chunks()) {
    if (String.fromCharCode(...chunk.subarray(0, 4)) === 'PAR1') return;
    const bytes = chunk.length === file.size ? chunk : chunk.subarray(0, chunk.lastIndexOf(10) + 1);
    await layoutOf([{ name, format: 'text', bytes }], settings);
    return;
  }
}
