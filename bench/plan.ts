import type { ContestantName } from './contestants.ts';
import type { GraphName } from './graphs.ts';

const core = ['pagerank', 'components', 'scc', 'bfs'];
const graphX = [...core, 'triangles', 'label-propagation'];
const allPaths = ['closeness', 'harmonic', 'eccentricity'];
const measures = ['eigenvector', 'leiden'];
const simpleGraphs = ['triangles', 'k-core', 'louvain', 'leiden'];
const others = ['degrees', 'shortest-paths', 'parallel-pagerank'];
const unweighted = [
  ...graphX,
  'k-core',
  'coloring',
  'hits',
  'louvain',
  ...measures,
  ...others,
  'clustering',
  'k-truss',
  'max-value',
];
const weighted = ['sssp', 'weighted-degree', 'weighted-pagerank', 'svdpp', 'label-spreading', 'belief-propagation'];
const userPrograms = ['user-pagerank', 'user-pagerank-counters', 'user-pagerank-detail', 'user-pagerank-after-others'];

/** Who runs what on each graph. Superstep goes first, and the others' answers are compared with its own. */
export const plan: Partial<Record<GraphName, Partial<Record<ContestantName, readonly string[]>>>> = {
  // Small enough for exact betweenness, graphology's trusses, and Cytoscape's dense PageRank matrix.
  'rmat-32k': {
    Superstep: [...core, 'betweenness', 'k-truss', ...allPaths],
    graphology: [...core, 'betweenness', 'k-truss'],
    Cytoscape: core,
    igraph: ['betweenness', ...allPaths],
    NetworKit: ['betweenness', 'harmonic'],
    'Superstep on one worker': ['betweenness', ...allPaths],
  },
  'rmat-1m': {
    Superstep: [...unweighted, 'user-pagerank'],
    'Superstep on one worker': unweighted,
    graphology: [...core, 'k-core', 'hits', 'louvain'],
    ngraph: ['pagerank'],
    igraph: [...graphX, 'k-core', 'coloring', 'hits', 'louvain', ...measures, ...others],
    NetworKit: [...core, ...simpleGraphs, 'eigenvector'],
    GraphX: [...graphX, 'user-pagerank'],
  },
  'rmat-1m-weighted': {
    Superstep: weighted,
    'Superstep on one worker': weighted,
    graphology: ['sssp'],
    igraph: ['sssp', 'weighted-degree', 'weighted-pagerank'],
    NetworKit: ['sssp', 'weighted-pagerank'],
    NetworkX: ['label-spreading'],
    GraphX: ['sssp'],
  },
  'rmat-1.6m': { Superstep: ['pagerank'] },
  'rmat-16m': {
    Superstep: ['memory', 'pagerank', 'pagerank-converged', 'pagerank-again', 'pagerank-one-worker', ...userPrograms],
    'Superstep in Chromium': ['pagerank'],
    igraph: ['pagerank'],
    NetworKit: ['pagerank'],
    GraphX: ['pagerank'],
  },
  'grid-weighted': {
    Superstep: ['sssp', 'sssp-stepped', 'sssp-stepped-full-scans', 'bfs-stepped', 'user-pagerank'],
    igraph: ['sssp'],
    NetworKit: ['sssp'],
  },
};
