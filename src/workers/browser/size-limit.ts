// What one tab can hold. docs/large-graphs.md states the limits.
import { SuperstepError } from '../../engine/errors.ts';
import type { GraphData } from '../../engine/graph-data.ts';
import { STRING_BYTES } from '../../formats/columns/heap-tally.ts';

const maxGigabytes = 4;
const maxEdges = 100_000_000;
/** Chromium gives a page and all its workers 4 GB of JavaScript heap, and up to seven of them hold the graph's strings. */
const maxStringMegabytes = 500;
/** While the file is read there is only one copy, which also has the cells that turn out to be numbers. */
const maxMegabytesWhileReading = 4 * maxStringMegabytes;
/** A cell in a list that is no typed array, such as a number in a column with gaps. */
const otherCellBytes = 8;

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

export function checkHeapWhileReading(bytes: number): void {
  if (bytes > maxMegabytesWhileReading * 2 ** 20) throw tooMuchText();
}

/** A browser closes the tab without a word when its heap is full, so a graph that would fill it is refused. */
export function checkHeap({ ids, vertexFields, edgeFields }: GraphData): void {
  let bytes = 0;
  for (const list of [ids, ...[...vertexFields, ...edgeFields].map(({ values }) => values)]) {
    if (!Array.isArray(list)) continue;
    for (const item of list) bytes += typeof item === 'string' ? STRING_BYTES + item.length : otherCellBytes;
  }
  if (bytes > maxStringMegabytes * 2 ** 20) throw tooMuchText();
}

function tooMuchText(): SuperstepError {
  return new SuperstepError(
    `Its names and text columns take more than ${maxStringMegabytes} MB, which is the limit in a browser. ` +
      'Leave out the columns that you do not need, or use the command: superstep run <algorithm> <file>.',
  );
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
