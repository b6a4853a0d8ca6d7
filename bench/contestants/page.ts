// Superstep in a page: the same work as in `superstep.ts`, on Web Workers.
import { readGraph } from '../../src/formats/read-graph.ts';
import type { InputFile } from '../../src/formats/read-options.ts';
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

const inputOf = (file: File): InputFile => ({ name: file.name, size: file.size, chunks: () => file.stream() });

async function compete(file: File, repeats: number): Promise<PageRun> {
  const nothing = script('export default () => []');
  await cluster.run({ graph: (await readGraph(inputOf(new File(['1 2'], 'tiny.txt')))).graph, program: nothing });
  const started = performance.now();
  const { graph } = await readGraph(inputOf(file));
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
