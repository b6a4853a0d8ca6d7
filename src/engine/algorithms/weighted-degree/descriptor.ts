import type { Descriptor } from '../descriptor.ts';
import { direction, weighted } from '../shared/parameters.ts';
import { type WeightedDegreeOptions, weightedDegree } from './method.ts';

export const descriptor: Descriptor<WeightedDegreeOptions> = {
  name: 'weighted-degree',
  title: 'Weighted degree',
  summary: 'The total weight of the edges at each vertex.',
  conventions:
    'An edge without a weight counts 1, and a self loop counts once in and once out. In an undirected graph an edge ' +
    'counts once at each end, as in NetworkX.',
  parameters: [direction, weighted(true)],
  output: { label: 'Weighted degree', kind: 'quantity' },
  run: (graph, options, { directed }) => weightedDegree(graph, { ...options, undirected: !directed }),
};
