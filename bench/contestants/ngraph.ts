import { createRequire } from 'node:module';
import createGraph from 'ngraph.graph';
import { compete, eachEdge, order } from './compete.ts';

const pageRank = createRequire(import.meta.url)('ngraph.pagerank') as (
  graph: unknown,
  damping: number,
  tolerance: number,
) => Record<number, number>;

await compete(
  () => {
    const graph = createGraph();
    eachEdge((src, dst) => graph.addLink(src, dst));
    return graph;
  },
  {
    pagerank: (graph) => () => {
      const ranks = pageRank(graph, 0.85, order.tolerance);
      return (vertex) => ranks[vertex];
    },
  },
);
