// Superstep on worker threads. Loading includes partitioning, and a task includes handing its result to this thread.

import { openFile } from '../../src/cli/input.ts';
import { star } from '../../src/engine/generators/shapes.ts';
import type { GraphData } from '../../src/engine/graph-data.ts';
import { readGraph } from '../../src/formats/read/read-graph.ts';
import type { Cluster } from '../../src/workers/cluster.ts';
import type { Job, JobListener, Program } from '../../src/workers/job.ts';
import { chooseDrawnPart } from '../../src/workers/layout/drawn-part.ts';
import { createNodeCluster } from '../../src/workers/node/cluster.ts';
import { pageRankRounds } from '../protocol.ts';
import { compete, order, report, type Task } from './compete.ts';
import { algorithm, builtInPageRank, otherPrograms, script, userPageRank } from './programs.ts';

const clusterOf = (workers: number): Cluster =>
  createNodeCluster(workers, new URL('../../dist/node/engine-worker.js', import.meta.url));
const cluster = clusterOf(Number(process.env.WORKERS ?? 2));
let oneWorker: Cluster | undefined;
const nothing = script('export default () => []');
const collectGarbage = script('export default () => { gc(); gc(); return []; }');

function task(
  program: Program,
  settings: Partial<Job> = {},
  listener: JobListener = {},
  on = cluster,
): (graph: GraphData) => Task {
  return (graph) => async () => {
    const { values } = (await on.run({ graph, program, ...settings }, listener)).columns[1];
    return (vertex) => values[vertex] as number;
  };
}

// As for the peers, the time to start the runtime and import the library is left out.
await cluster.run({ graph: star(1), program: nothing });
const baseline = process.memoryUsage.rss();
const source = { source: String(order.source) };

/** For one column per vertex of a list. The answer is their sum, in which an unreached vertex counts 1000 hops. */
function summed(name: string, parameter: string, others = {}): (graph: GraphData) => Task {
  const program = algorithm(name, { ...others, [parameter]: `${order.source},1,2` });
  return (graph) => async () => {
    const { columns } = await cluster.run({ graph, program });
    return (vertex) => columns.slice(1).reduce((sum, { values }) => sum + Math.min(values[vertex] as number, 1000), 0);
  };
}

/** Every twentieth vertex has one of three labels, and a prior to go with it. */
function withKnown(program: Program): (graph: GraphData) => Promise<Task> {
  return async (loaded) => {
    const labels = Array.from({ length: order.numVertices }, (_, vertex) =>
      vertex % 20 === 0 ? (vertex / 20) % 3 : null,
    );
    const priors = labels.map((label) => (label === null ? null : 0.1 + 0.4 * label));
    const graph = {
      ...loaded,
      vertexFields: [
        { name: 'label', values: labels },
        { name: 'prior', values: priors },
      ],
    };
    await cluster.run({ graph, program: nothing });
    return task(program)(graph);
  };
}

/** Also reports how many supersteps there were, and how many edges they scanned. */
function stepped(name: string): (graph: GraphData) => Task {
  return (graph) => async () => {
    let [supersteps, scanned] = [0, 0];
    const onTrace: JobListener['onTrace'] = (events) => {
      for (const event of events) {
        if (event.type === 'step') [supersteps, scanned] = [supersteps + 1, scanned + event.step.totals.scanned];
      }
    };
    const answer = await task(algorithm(name, source), { trace: { drawn: [] } }, { onTrace })(graph)();
    report(`${name}-stepped: supersteps`, supersteps);
    report(`${name}-stepped: edges scanned`, scanned);
    return answer;
  };
}

await compete(
  async () => {
    const { graph } = await readGraph(
      openFile(order.path, { count: 2, entry: new URL('../../dist/node/read-worker.js', import.meta.url) }),
    );
    await cluster.run({ graph, program: nothing });
    return graph;
  },
  {
    pagerank: task(builtInPageRank),
    'pagerank-converged': task(algorithm('pagerank', { tol: '1e-10', convention: 'probability' })),
    components: task(algorithm('connected-components')),
    scc: task(algorithm('strongly-connected-components')),
    bfs: task(algorithm('bfs', source)),
    sssp: task(algorithm('sssp', source)),
    'sssp-stepped': stepped('sssp'),
    'bfs-stepped': stepped('bfs'),
    'sssp-stepped-full-scans': task(algorithm('sssp', source), {
      trace: { drawn: [] },
      optimisations: { indexScan: false },
    }),
    triangles: task(algorithm('triangle-count')),
    'label-propagation': task(algorithm('label-propagation', { iterations: '5' })),
    ...Object.fromEntries(
      ['k-core', 'k-truss', 'coloring', 'hits', 'betweenness', 'louvain'].map((name) => [name, task(algorithm(name))]),
    ),
    ...Object.fromEntries(
      ['closeness', 'harmonic', 'eccentricity', 'leiden', 'weighted-degree'].map((name) => [
        name,
        task(algorithm(name)),
      ]),
    ),
    // igraph solves to the precision of a double, and has no tolerance to loosen.
    eigenvector: task(algorithm('eigenvector', { tol: '1e-16', maxIterations: '1000' })),
    degrees: task(algorithm('degrees')),
    'max-value': task(algorithm('max-value')),
    clustering: task(algorithm('clustering-coefficient')),
    'shortest-paths': summed('shortest-paths', 'landmarks'),
    // igraph solves to convergence, and it takes this many rounds for the answers to agree.
    'parallel-pagerank': summed('parallel-personalized-pagerank', 'sources', { iterations: '50' }),
    'weighted-pagerank': task(
      algorithm('pagerank', { iterations: String(pageRankRounds), convention: 'probability', weighted: 'true' }),
    ),
    svdpp: task(algorithm('svdpp', { rank: '10', iterations: '5' })),
    'label-spreading': withKnown(algorithm('label-spreading', { labels: 'label' })),
    'belief-propagation': withKnown(
      algorithm('belief-propagation', { prior: 'prior', iterations: '20', tol: '0', agreement: '1.1' }),
    ),
    'pagerank-again': task(builtInPageRank),
    'pagerank-one-worker': async (graph) => {
      oneWorker = clusterOf(1);
      await oneWorker.run({ graph, program: nothing });
      return task(builtInPageRank, {}, {}, oneWorker)(graph);
    },
    'user-pagerank': task(userPageRank),
    'user-pagerank-counters': task(userPageRank, { trace: { drawn: [] } }),
    'user-pagerank-detail': (graph) =>
      task(userPageRank, { trace: { drawn: chooseDrawnPart(graph, []).map((vertex) => graph.ids[vertex]) } })(graph),
    'user-pagerank-after-others': async (graph) => {
      for (const program of otherPrograms) await cluster.run({ graph, program });
      return task(userPageRank)(graph);
    },
    memory: async (graph) => {
      await cluster.run({ graph, program: collectGarbage });
      globalThis.gc?.();
      await new Promise((resolve) => setTimeout(resolve, 500));
      report('loaded', process.memoryUsage.rss() - baseline);
      return () => () => 0;
    },
  },
  ['pagerank-again', 'pagerank-one-worker', 'user-pagerank', 'user-pagerank-counters', 'user-pagerank-detail'],
);
cluster.dispose();
oneWorker?.dispose();
