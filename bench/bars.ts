// The project's targets, as ratios from one run.
import type { ContestantName } from './contestants.ts';
import { type GraphName, graphFile } from './graphs.ts';
import { plan } from './plan.ts';
import { fileToPageRank, markdownTable, type Results } from './results.ts';

/** For built-ins without a peer: the rounds that they are run for, times the length of a vertex's vector. */
const unitsOfWork: Readonly<Record<string, number>> = {
  'label-propagation': 5,
  'max-value': 1,
  svdpp: 5 * 10,
  'belief-propagation': 20 * 2,
};

export function barsTable(results: Results): string {
  const rows: string[][] = [];
  const bar = (label: string, measured: number, bound: 'at least' | 'at most', limit: number, unit = '×'): void => {
    if (Number.isNaN(measured)) return;
    const holds = bound === 'at least' ? measured >= limit : measured <= limit;
    rows.push([
      label,
      `${Number(measured.toPrecision(3))}${unit}`,
      `${bound} ${limit}${unit}`,
      holds ? 'met' : '**missed**',
    ]);
  };
  const time = results.median.bind(results);
  const faster = (graph: GraphName, task: string, peer: ContestantName, limit: number): void =>
    bar(`${task}, ${graph}: speed-up over ${peer}`, time(graph, task, peer) / time(graph, task), 'at least', limit);
  const within = (graph: GraphName, task: string, peer: ContestantName, limit: number): void =>
    bar(`${task}, ${graph}: time against ${peer}`, time(graph, task) / time(graph, task, peer), 'at most', limit);
  const against = (graph: GraphName, task: string, other: string, limit: number): void =>
    bar(`${task}, ${graph}: time against ${other}`, time(graph, task) / time(graph, other), 'at most', limit);

  faster('rmat-1m', fileToPageRank, 'graphology', 20);
  faster('rmat-1m', fileToPageRank, 'ngraph', 10);
  // igraph has no count of rounds, so it is held against our run to convergence.
  bar(
    'file → converged pagerank, rmat-16m: speed-up over igraph',
    time('rmat-16m', fileToPageRank, 'igraph') / (time('rmat-16m', 'load') + time('rmat-16m', 'pagerank-converged')),
    'at least',
    3,
  );
  faster('rmat-16m', fileToPageRank, 'GraphX', 10);
  faster('rmat-16m', fileToPageRank, 'NetworKit', 1);
  within('rmat-16m', 'pagerank', 'NetworKit', 1.5);
  for (const task of ['components', 'scc', 'bfs', 'sssp', 'triangles', 'label-propagation']) {
    const graph = task === 'sssp' ? 'rmat-1m-weighted' : 'rmat-1m';
    faster(graph, task, 'GraphX', 10);
    faster(graph, task, 'graphology', 10);
    // igraph propagates labels until nothing changes, which is other work than five rounds.
    if (task !== 'label-propagation') within(graph, task, 'igraph', 2);
  }
  for (const task of ['k-core', 'hits', 'louvain']) faster('rmat-1m', task, 'graphology', 1);
  for (const task of ['betweenness', 'k-truss']) faster('rmat-32k', task, 'graphology', 1);
  for (const task of ['closeness', 'harmonic', 'eccentricity']) faster('rmat-32k', task, 'igraph', 1);
  for (const task of ['eigenvector', 'leiden']) faster('rmat-1m', task, 'igraph', 1);
  faster('rmat-1m-weighted', 'weighted-degree', 'igraph', 1);
  for (const graph of ['rmat-32k', 'rmat-1m', 'rmat-1m-weighted'] as const) {
    for (const task of plan[graph]?.['Superstep on one worker'] ?? []) {
      // igraph's labels settle, which is other work. Its triangles come from its clustering coefficient, which ignores direction.
      const row = task === 'clustering' ? 'triangles' : task;
      const peers = task === 'label-propagation' ? [] : (['igraph', 'NetworKit', 'NetworkX'] as const);
      const [fastest] = peers
        .filter((peer) => time(graph, row, peer) > 0)
        .sort((a, b) => time(graph, row, a) - time(graph, row, b));
      if (fastest)
        bar(
          `${task}, ${graph}: time against the fastest peer, ${fastest}`,
          time(graph, task) / time(graph, row, fastest),
          'at most',
          1.5,
        );
      if (task in unitsOfWork && time(graph, task) > 0) {
        const units = graphFile(graph).numEdges * unitsOfWork[task];
        bar(
          `${task}, ${graph}: time per edge, round and unit of vector length`,
          (1e6 * time(graph, task)) / units,
          'at most',
          100,
          ' ns',
        );
      }
      within(graph, task, 'Superstep on one worker', 1.2);
    }
  }
  against('rmat-1m', 'k-truss', 'triangles', 8);
  against('rmat-16m', 'user-pagerank', 'pagerank-again', 3);
  faster('rmat-1m', 'user-pagerank', 'GraphX', 5);
  against('rmat-16m', 'user-pagerank-after-others', 'user-pagerank', 1.2);
  against('rmat-16m', 'user-pagerank-counters', 'user-pagerank', 1.05);
  against('rmat-16m', 'user-pagerank-detail', 'user-pagerank', 1.25);
  bar(
    'pagerank, rmat-16m: speed-up of two workers over one',
    time('rmat-16m', 'pagerank-one-worker') / time('rmat-16m', 'pagerank-again'),
    'at least',
    1.6,
  );
  bar(
    `${fileToPageRank}, rmat-16m: time in Chromium against Node`,
    time('rmat-16m', fileToPageRank, 'Superstep in Chromium') / time('rmat-16m', fileToPageRank),
    'at most',
    1.3,
  );

  const perEdge = (graph: GraphName, task: string): number =>
    Number.isNaN(time(graph, task)) ? Number.NaN : time(graph, task) / graphFile(graph).numEdges;
  for (const task of [fileToPageRank, 'pagerank'])
    bar(
      `${task}: time per edge, 16M against 1.6M`,
      perEdge('rmat-16m', task) / perEdge('rmat-1.6m', task),
      'at most',
      2,
    );
  bar('memory once loaded, rmat-16m', perEdge('rmat-16m', 'loaded'), 'at most', 24, ' B/edge');
  bar('memory at the peak, rmat-16m', perEdge('rmat-16m', 'peak'), 'at most', 64, ' B/edge');
  return markdownTable(['Target', 'Measured', 'Bar', ''], rows);
}
