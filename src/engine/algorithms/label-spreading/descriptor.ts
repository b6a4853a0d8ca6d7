import type { Descriptor } from '../descriptor.ts';
import { defaults, labelSpreading } from './method.ts';
import type { Settings } from './program.ts';

export const descriptor: Descriptor<Settings & { labels: string }> = {
  name: 'label-spreading',
  title: 'Label spreading',
  summary: 'Guesses the label of every vertex from a few known ones.',
  conventions:
    "NetworkX's local and global consistency, with its defaults. Direction is ignored. A known label is kept, and a " +
    'vertex that no label reaches has none. On a graph with large hubs, a lower alpha is often more accurate.',
  parameters: [
    {
      name: 'labels',
      label: 'Known labels',
      description: 'The vertex column of known labels, empty where unknown.',
      type: 'column',
      required: true,
    },
    {
      name: 'alpha',
      label: 'Alpha',
      description: 'The share of a score that comes from the neighbours.',
      type: 'number',
      default: defaults.alpha,
      min: 0,
      max: 0.999999,
    },
    {
      name: 'iterations',
      label: 'Iterations',
      description: 'How many rounds to run.',
      type: 'integer',
      default: defaults.iterations,
      min: 1,
    },
    {
      name: 'weighted',
      label: 'Weighted',
      description: 'Use the edge weights. Of parallel edges, the heaviest counts.',
      type: 'boolean',
      default: false,
    },
  ],
  output: { label: 'Label', kind: 'category', field: 'label' },
  run: (graph, { labels, ...settings }) => labelSpreading(graph, { ...settings, labelOf: (_id, row) => row[labels] }),
};
