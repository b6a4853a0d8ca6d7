import type { Descriptor } from '../descriptor.ts';
import { defaults, type SvdOptions, svdPlusPlus } from './method.ts';

const number = (name: keyof typeof defaults, label: string, description: string): Descriptor['parameters'][number] => ({
  name,
  label,
  description,
  type: name.startsWith('gamma') ? 'number' : 'integer',
  default: defaults[name],
  min: name === 'rank' || name === 'iterations' ? 1 : 0,
});

export const descriptor: Descriptor<SvdOptions> = {
  name: 'svdpp',
  title: 'SVD++',
  summary: 'Learns to predict ratings, from edges that run from user to item.',
  conventions:
    'The weight is the rating, and users and items need different ids. The start is seeded. The updates of a vertex ' +
    'are summed, and scaled down where it has more than 30 ratings.',
  parameters: [
    number('rank', 'Rank', 'The length of the factor vectors.'),
    number('iterations', 'Iterations', 'How many rounds of gradient descent to run.'),
    {
      name: 'minVal',
      label: 'Lowest rating',
      description: 'Predictions are raised to this. By default the lowest seen.',
      type: 'number',
    },
    {
      name: 'maxVal',
      label: 'Highest rating',
      description: 'Predictions are capped at this. By default the highest seen.',
      type: 'number',
    },
    number('gamma1', 'Bias rate', 'The learning rate of the biases.'),
    number('gamma2', 'Factor rate', 'The learning rate of the vectors.'),
    number('gamma6', 'Bias decay', 'The regularisation of the biases.'),
    number('gamma7', 'Factor decay', 'The regularisation of the vectors.'),
    number('seed', 'Seed', 'Seeds the start vectors.'),
  ],
  output: { label: 'Bias', kind: 'quantity', field: 'bias' },
  run: (graph, options) => svdPlusPlus(graph, options).graph,
};
