import type { JobListener, LogLine } from '../workers/job.ts';
import { say, showProgress, warn } from './terminal.ts';

/** Tells the terminal what a job reports, whether it runs here or on Spark. */
export const terminalListener = {
  onProgress: ({ stage, superstep }) => showProgress(superstep === 0 ? stage : `${stage}: superstep ${superstep}`),
  onWarning: warn,
  onLog: (line) => say(placeOf(line) + line.text),
} satisfies JobListener;

function placeOf({ superstep, vertex, edge }: LogLine): string {
  const when = superstep === undefined ? [] : [`superstep ${superstep}`];
  const where = edge ? [`edge ${edge.srcId} → ${edge.dstId}`] : vertex === undefined ? [] : [`vertex ${vertex}`];
  return when.length + where.length > 0 ? `[${[...when, ...where].join(', ')}] ` : '';
}
