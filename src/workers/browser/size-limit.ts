// What one tab can hold. docs/large-graphs.md states the limits.
import { SuperstepError } from '../../engine/errors.ts';

const maxGigabytes = 4;
const maxEdges = 100_000_000;

const useSpark = 'Run it on Spark instead: superstep run <algorithm> <file> --master <URL> (see docs/spark.md).';

export function checkFileSize(name: string, bytes: number | undefined): void {
  if ((bytes ?? 0) <= maxGigabytes * 2 ** 30) return;
  throw new SuperstepError(`${name} is larger than ${maxGigabytes} GB, which is the limit in a browser. ${useSpark}`);
}

export function checkEdgeCount(edges: number): void {
  if (edges <= maxEdges) return;
  const limit = maxEdges.toLocaleString('en-US');
  throw new SuperstepError(`It has more than ${limit} edges, which is the limit in a browser. ${useSpark}`);
}

/** Browsers have no error type for it, so this matches their messages, and the supervisor's about a dying worker. */
export function isOutOfMemory(problem: string): boolean {
  return /allocation failed|invalid array buffer length|out of memory|lack of memory|maximum size exceeded|keeps dying/i.test(
    problem,
  );
}

export function withMemoryAdvice(problem: string): string {
  return isOutOfMemory(problem) ? `${problem}\nThis tab seems to have run out of memory. ${useSpark}` : problem;
}
