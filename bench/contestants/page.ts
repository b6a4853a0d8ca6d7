// Superstep in a page: the same work as in `superstep.ts`, on Web Workers.

import { blobFile } from '../../src/formats/read/input-files.ts';
import { readGraph } from '../../src/formats/read/read-graph.ts';
import { Cluster } from '../../src/workers/cluster.ts';
import type { Program } from '../../src/workers/job.ts';
import { builtInPageRank, script } from './programs.ts';

export interface PageRun {
  readonly load: number;
  readonly samples: number[];
  readonly ranks: number[];
}

const cluster = new Cluster((onReport) => {
  const worker = new Worker('engine-worker.js', { type: 'module' });
  worker.onmessage = ({ data }) => onReport(data);
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
}, 2);

async function compete(file: File, repeats: number): Promise<PageRun> {
  const nothing = script('export default () => []');
  await cluster.run({ graph: (await readGraph(blobFile(new Blob(['1 2']), 'tiny.txt'))).graph, program: nothing });
  const started = performance.now();
  const { graph } = await readGraph(blobFile(file, file.name));
  const run = (program: Program): ReturnType<Cluster['run']> => cluster.run({ graph, program });
  await run(nothing);
  const load = performance.now() - started;
  const samples: number[] = [];
  let ranks: ArrayLike<unknown> = [];
  while (samples.length < repeats) {
    const before = performance.now();
    ranks = (await run(builtInPageRank)).columns[1].values;
    samples.push(performance.now() - before);
  }
  return { load, samples, ranks: Array.from(ranks, Number) };
}

Object.assign(globalThis, { compete });
