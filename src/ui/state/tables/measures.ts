// The built-ins that an analyst keeps as columns, with the parameters that suit the graph.
import type { GraphData } from '../../../engine/graph-data.ts';
import { weightFieldOf } from '../../../engine/weights.ts';
import type { BuiltInCall } from '../../../tables/transform.ts';

export interface Measure {
  readonly title: string;
  /** What its column is called at first. It also tells the measure from the others. */
  readonly column: string;
  readonly meaning: string;
  readonly call: BuiltInCall;
  /** Set where it only brings a kept column up to date, which changes neither the appearance nor what Undo takes back. */
  readonly isUpdate?: boolean;
}

const samples = 256;

function measure(title: string, column: string, meaning: string, name: string, params = {}): Measure {
  return { title, column, meaning, call: { name, params } };
}

/** A search from every vertex takes about vertices × edges steps. Above `maxSteps` of them, a sample stands in. */
function sampled(exact: Measure, { ids, src }: GraphData, maxSteps: number): Measure {
  if (ids.length * src.length <= maxSteps) return exact;
  return {
    ...exact,
    column: `${exact.column} (estimate)`,
    meaning: `${exact.meaning} On a graph of this size it is estimated from ${samples} vertices.`,
    call: { ...exact.call, params: { samples: String(samples) } },
  };
}

export function measuresFor(graph: GraphData): Measure[] {
  const ifDirected = (...measures: Measure[]): Measure[] => (graph.directed ? measures : []);
  return [
    measure(
      'Communities',
      'community',
      'Groups with many edges inside and few between, by the Leiden method.',
      'leiden',
      { weighted: 'false' },
    ),
    measure('Components', 'component', 'The parts that no edge joins.', 'connected-components'),
    measure('Degree', 'degree', 'The number of edges at a vertex.', 'degrees'),
    measure(
      'PageRank',
      'PageRank',
      'Importance, which a vertex gets from the important vertices that point at it.',
      'pagerank',
    ),
    ...ifDirected(
      measure('In-degree', 'in-degree', 'The number of edges that point at a vertex.', 'degrees', { direction: 'in' }),
      measure('Out-degree', 'out-degree', 'The number of edges that leave a vertex.', 'degrees', { direction: 'out' }),
    ),
    sampled(
      measure('Betweenness', 'betweenness', 'How many shortest paths pass through a vertex.', 'betweenness'),
      graph,
      2e9,
    ),
    sampled(
      measure('Closeness', 'closeness', 'How few hops it takes, on average, to reach a vertex.', 'closeness'),
      graph,
      3e10,
    ),
    sampled(
      measure('Harmonic', 'harmonic', 'Like closeness, but fair to a graph in several parts.', 'harmonic'),
      graph,
      3e10,
    ),
    measure('Eigenvector', 'eigenvector', 'High for a vertex whose neighbours are high.', 'eigenvector'),
    measure('Eccentricity', 'eccentricity', 'The hops to the farthest vertex that it reaches.', 'eccentricity'),
    measure(
      'Clustering',
      'clustering',
      "The share of a vertex's neighbours that are joined to each other.",
      'clustering-coefficient',
    ),
    measure('Core number', 'core', 'How deep in the dense middle of the graph a vertex lies.', 'k-core'),
    ...(weightFieldOf(graph)
      ? [
          measure('Weighted degree', 'weighted degree', 'The sum of the weights at a vertex.', 'weighted-degree'),
          measure(
            'Weighted communities',
            'weighted community',
            'Communities where a heavy edge is a strong tie.',
            'leiden',
          ),
        ]
      : []),
  ];
}
