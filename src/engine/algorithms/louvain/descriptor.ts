import type { Descriptor } from '../descriptor.ts';
import { weighted } from '../shared/parameters.ts';
import { type LouvainOptions, louvain } from './method.ts';

export const descriptor: Descriptor<LouvainOptions> = {
  name: 'louvain',
  title: 'Louvain communities',
  summary: 'Finds communities with many edges inside and few between, by raising modularity.',
  conventions:
    'Direction is ignored, and the weights of edges between two vertices add up. The label is the smallest id in the community.',
  parameters: [
    {
      name: 'resolution',
      label: 'Resolution',
      description: 'Above 1 gives smaller communities, below 1 larger ones.',
      type: 'number',
      default: 1,
      min: 0,
    },
    weighted(true),
    { name: 'seed', label: 'Seed', description: 'Orders the moves.', type: 'integer', default: 0 },
  ],
  output: { label: 'Community', kind: 'category', field: 'community' },
  maxSteppedEdges: 30_000,
  run: (graph, options, { directed, report }) => {
    const found = louvain(graph, { ...options, undirected: !directed });
    report('Modularity', found.modularity);
    return found.graph;
  },
};
