import { createRequire } from 'node:module';
import type Graph from 'graphology';
import { compete, eachEdge, labelsOf, order } from './compete.ts';

// These packages are CommonJS, with no export maps for their inner files.
const require = createRequire(import.meta.url);
const { DirectedGraph, UndirectedGraph } = require('graphology') as typeof import('graphology');
const components = require('graphology-components') as typeof import('graphology-components');
const cores = require('graphology-cores') as typeof import('graphology-cores');
const paths = require('graphology-shortest-path') as typeof import('graphology-shortest-path');
const traversal = require('graphology-traversal') as typeof import('graphology-traversal');
type ByNode = Record<string, number>;
const louvain = require('graphology-communities-louvain') as (graph: Graph, options: object) => ByNode;
const centrality = require('graphology-metrics/centrality') as typeof import('graphology-metrics/centrality/index.js');

function read<Kind extends Graph>(graph: Kind, add: (src: number, dst: number, attributes?: object) => void): Kind {
  for (let vertex = 0; vertex < order.numVertices; vertex++) graph.addNode(vertex);
  eachEdge((src, dst, weight) => add(src, dst, order.weighted ? { weight } : undefined));
  return graph;
}

let simple: Graph | undefined;
/** Opposite edges merge, with their number as the weight. */
function undirected(): Graph {
  const graph = new UndirectedGraph();
  simple ??= read(graph, (src, dst) => graph.updateEdge(src, dst, ({ weight = 0 }) => ({ weight: weight + 1 })));
  return simple;
}

const lookUp = (values: ByNode) => (vertex: number) => values[vertex] ?? Infinity;

await compete(
  () => {
    const graph = new DirectedGraph();
    return read(graph, (src, dst, attributes) => graph.addDirectedEdge(src, dst, attributes));
  },
  {
    pagerank: (graph) => () =>
      lookUp(centrality.pagerank(graph, { getEdgeWeight: null, tolerance: order.tolerance / order.numVertices })),
    components: (graph) => () => labelsOf(components.connectedComponents(graph)),
    scc: (graph) => () => labelsOf(components.stronglyConnectedComponents(graph)),
    bfs: (graph) => () => {
      const hops: ByNode = {};
      traversal.bfsFromNode(graph, order.source, (node, _, depth) => {
        hops[node] = depth;
      });
      return lookUp(hops);
    },
    sssp: (graph) => () => {
      const found = paths.dijkstra.singleSource(graph, order.source, 'weight');
      const lengthOf = (path: string[]): number =>
        path.slice(1).reduce((sum, node, i) => sum + graph.getEdgeAttribute(path[i], node, 'weight'), 0);
      return (vertex) => (found[vertex] ? lengthOf(found[vertex]) : Infinity);
    },
    hits: (graph) => () => lookUp(centrality.hits(graph, { tolerance: 1e-8, getEdgeWeight: null }).hubs),
    betweenness: (graph) => () => lookUp(centrality.betweenness(graph, { normalized: false, getEdgeWeight: null })),
    'k-core': () => {
      const graph = undirected();
      return () => lookUp((cores.coreNumber as unknown as (graph: Graph) => ByNode)(graph));
    },
    'k-truss': () => {
      const graph = undirected();
      // It finds one truss a call, so each is peeled from the one before.
      return () => {
        const trusses: ByNode = {};
        for (let k = 2, truss = graph; truss.size > 0; truss = cores.kTruss(truss, ++k))
          for (const node of truss.nodes()) trusses[node] = k;
        return lookUp(trusses);
      };
    },
    louvain: () => {
      const graph = undirected();
      return () => lookUp(louvain(graph, { getEdgeWeight: 'weight' }));
    },
  },
);
