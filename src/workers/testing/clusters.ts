import { afterAll } from 'vitest';
import type { GraphData } from '../../engine/graph-data.ts';
import type { TraceEvent } from '../../engine/trace/types.ts';
import type { Cluster } from '../cluster.ts';
import { createNodeCluster } from '../node/cluster.ts';

const workerEntry = new URL('../../../dist/node/engine-worker.js', import.meta.url);

const clusters = new Map<number, Cluster>();
afterAll(() => {
  for (const cluster of clusters.values()) cluster.dispose();
});

/** Real worker threads, on the built engine. */
export function clusterOf(workers: number): Cluster {
  if (!clusters.has(workers)) clusters.set(workers, createNodeCluster(workers, workerEntry));
  return clusters.get(workers);
}

const emptyData: GraphData = {
  ids: new Float64Array(),
  src: new Int32Array(),
  dst: new Int32Array(),
  directed: true,
  vertexFields: [],
  edgeFields: [],
};

export function script(source: string, params = {}) {
  return { kind: 'script', source, filename: 'script.ts', params } as const;
}

/** Runs `body(library, input)` as a script on every worker. It cannot capture anything, and `input` must be JSON. */
export async function onWorkers(workers: number, body, input = null) {
  const source = `import * as library from 'superstep';
    export default () => [{ returned: [(${body})(library, ${JSON.stringify(input)})] }];`;
  const result = await clusterOf(workers).run({ graph: emptyData, program: script(source) });
  return result.columns[0].values[0][0];
}

export async function traced(workers: number, job) {
  const events: TraceEvent[] = [];
  const warnings: string[] = [];
  const result = await clusterOf(workers).run(
    { trace: { drawn: [...job.graph.ids] }, ...job },
    { onTrace: (batch) => events.push(...batch), onWarning: (message) => warnings.push(message) },
  );
  const only = (type) => events.filter((event) => event.type === type).map((event) => event[type]);
  return {
    result,
    warnings,
    graphs: only('graph'),
    stages: only('stage').map(({ name }) => name),
    stageRecords: only('stage'),
    steps: only('step'),
  };
}
