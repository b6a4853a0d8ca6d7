import { Graph, Table } from '../../api.ts';
import type { Cases, Fixture } from './fixture.ts';

function labelsWithTies({ graph }: Fixture, iterations: number) {
  const [last] = graph.vertices.take(16)[15];
  return graph.subgraph({ vpred: (id) => id <= last }).labelPropagation({ iterations }).vertices;
}

export const algorithmCases: Cases = {
  pageRank: ({ graph }) => graph.pageRank({ tol: 0.01 }),
  'pageRank, resetProb': ({ graph }) => graph.pageRank({ tol: 1e-4, resetProb: 0.6 }).vertices,
  personalizedPageRank: ({ graph, sources: [source] }) => graph.personalizedPageRank({ source, tol: 0.01 }).vertices,
  staticPageRank: ({ graph }) => graph.staticPageRank({ iterations: 8 }),
  'staticPageRank, resetProb': ({ graph }) =>
    [0, 0.4, 1].map((resetProb) => graph.staticPageRank({ iterations: 2, resetProb }).vertices),
  'staticPageRank, unnormalized': ({ graph }) => graph.staticPageRank({ iterations: 3, normalized: false }).vertices,
  'staticPageRank, restart': ({ graph }) =>
    graph.staticPageRank({ iterations: 2, prePageRank: graph.staticPageRank({ iterations: 2 }) }).vertices,
  staticPersonalizedPageRank: ({ graph, sources: [source] }) =>
    graph.staticPersonalizedPageRank({ source, iterations: 5 }).vertices,
  'staticPersonalizedPageRank, unnormalized restart': ({ graph, sources: [source] }) => {
    const options = { source, iterations: 2, resetProb: 0.3, normalized: false };
    return graph.staticPersonalizedPageRank({ ...options, prePageRank: graph.staticPersonalizedPageRank(options) })
      .vertices;
  },
  'parallel PageRank, round 1': ({ graph, sources }) =>
    graph.staticParallelPersonalizedPageRank({ sources, iterations: 1, resetProb: 0.2 }).vertices,
  'parallel PageRank, round 4': ({ graph, sources }) =>
    graph.staticParallelPersonalizedPageRank({ sources, iterations: 4, resetProb: 0.2 }).vertices,
  'a repeated source': ({ graph, sources: [source] }) =>
    graph.staticParallelPersonalizedPageRank({ sources: [source, source], iterations: 1 }).vertices,

  'labelPropagation, no ties': (f) =>
    Graph.from(f.vertices, Table.from(f.ballots, 3), 7).labelPropagation({ iterations: 3 }).vertices,
  'labelPropagation, ties, round 1': (f) => labelsWithTies(f, 1),
  'labelPropagation, ties, round 4': (f) => labelsWithTies(f, 4),

  connectedComponents: ({ graph }) => graph.connectedComponents(),
  stronglyConnectedComponents: ({ graph }) => graph.stronglyConnectedComponents(),
  ...Object.fromEntries(
    (
      [
        ['connectedComponents', [1, 2]],
        ['stronglyConnectedComponents', [1, 2, 3]],
      ] as const
    ).flatMap(([name, limits]) =>
      limits.map((maxIterations) => [
        `${name}, limit ${maxIterations}`,
        ({ graph }: Fixture) => graph[name]({ maxIterations }).vertices,
      ]),
    ),
  ),
  triangleCount: ({ graph }) => graph.triangleCount(),
  shortestPaths: ({ graph, sources }) => graph.shortestPaths({ landmarks: sources }),
};
