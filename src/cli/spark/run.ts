// `superstep run --master`. This folder is loaded only then.
import { checkScript } from '../check-script.ts';
import type { RunFlags } from '../flags.ts';
import { terminalListener } from '../listener.ts';
import { writeOutput } from '../output.ts';
import { writeRunResult } from '../result.ts';
import { warningAboutResult } from '../run-warnings.ts';
import { clearProgress, note, showProgress, warn } from '../terminal.ts';
import { Driver } from './driver.ts';
import { runJob, type SparkResult } from './job.ts';
import { launchOf } from './launch.ts';
import { sparkJobOf } from './request.ts';

export async function runOnSpark(name: string, path: string, master: string, flags: RunFlags): Promise<void> {
  const job = await sparkJobOf(name, path, flags);
  await checkScript(job.program);
  const launch = await launchOf(master, flags.conf ?? [], () =>
    note('Building the Spark module with Maven. This is done once, and may take a few minutes.'),
  );
  showProgress('Starting Spark');
  const driver = new Driver(launch, flags.sparkLog ? (text) => process.stderr.write(text) : undefined);
  let result: SparkResult;
  try {
    result = await runJob(driver, job, { ...terminalListener, onNote: note });
  } finally {
    await driver.stop();
    clearProgress();
  }
  warn(warningAboutResult(job.program, result));
  if (result.stats) await writeOutput([result.stats], flags.stats);
  if (job.request.output === undefined) await writeRunResult(result, flags);
}
