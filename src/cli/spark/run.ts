// `superstep run --master`. This folder is loaded only then.
import type { GraphData } from '../../engine/graph-data.ts';
import { writeOutput, writeRunResult } from '../output.ts';
import { type RunFlags, terminalListener } from '../run.ts';
import { clearProgress, say, showProgress } from '../terminal.ts';
import { Driver } from './driver.ts';
import { runJob, type SparkResult } from './job.ts';
import { launchOf } from './launch.ts';
import { sparkJobOf } from './request.ts';

/** Only the formats that hold a whole graph read this, and they are refused. */
const noGraph = undefined as unknown as GraphData;

export async function runOnSpark(name: string, path: string, master: string, flags: RunFlags): Promise<void> {
  const job = await sparkJobOf(name, path, flags);
  const launch = await launchOf(master, flags.conf ?? [], () =>
    say('note: Building the Spark module with Maven. This is done once, and may take a few minutes.'),
  );
  showProgress('Starting Spark');
  const driver = new Driver(launch, flags.sparkLog ? (text) => process.stderr.write(text) : undefined);
  let result: SparkResult;
  try {
    result = await runJob(driver, job, { ...terminalListener, onNote: (note) => say(`note: ${note}`) });
  } finally {
    await driver.stop();
    clearProgress();
  }
  if (result.stats) await writeOutput([result.stats], flags.stats);
  if (job.request.output === undefined) await writeRunResult(result, noGraph, flags);
}
