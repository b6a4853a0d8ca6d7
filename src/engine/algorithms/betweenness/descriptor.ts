import type { Descriptor } from '../descriptor.ts';
import { sampling } from '../shared/parameters.ts';
import { betweenness } from './method.ts';
import type { BetweennessOptions } from './program.ts';

export const descriptor: Descriptor<BetweennessOptions> = {
  name: 'betweenness',
  title: 'Betweenness',
  summary: 'How many shortest paths between other vertices pass through a vertex.',
  conventions:
    'Paths follow edge direction and count hops; parallel edges count once. Tied paths share a pair equally. In an ' +
    'undirected graph a pair counts once. The exact answer takes one search per vertex, so sample on large graphs.',
  parameters: [
    ...sampling,
    {
      name: 'normalized',
      label: 'Normalized',
      description: 'Divide by the number of pairs of other vertices.',
      type: 'boolean',
      default: false,
    },
  ],
  output: { label: 'Betweenness', kind: 'quantity', field: 'betweenness' },
  maxSteppedEdges: 1500,
  run: (graph, options, { directed }) => betweenness(graph, { ...options, undirected: !directed }),
};
