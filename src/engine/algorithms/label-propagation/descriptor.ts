import type { Descriptor } from '../descriptor.ts';
import { labelPropagation } from './method.ts';

export const descriptor: Descriptor<{ iterations: number }> = {
  name: 'label-propagation',
  title: 'Label propagation',
  summary: 'Finds communities: each vertex keeps taking the commonest label among its neighbours.',
  conventions:
    'Every edge votes at both ends, and a tie goes to the smallest label. All vertices change at once, so labels can ' +
    'swap for ever: it runs a fixed number of rounds.',
  parameters: [
    {
      name: 'iterations',
      label: 'Iterations',
      description: 'How many rounds to run.',
      type: 'integer',
      default: 5,
      min: 1,
    },
  ],
  output: { label: 'Community', kind: 'category' },
  maxSteppedEdges: 2_000_000,
  run: labelPropagation,
};
