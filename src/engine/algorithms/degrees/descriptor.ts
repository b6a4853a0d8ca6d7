import { algorithm } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import program from './program.ts';

export const descriptor: Descriptor<{ direction: string }> = {
  name: 'degrees',
  title: 'Degrees',
  summary: 'The number of edges at each vertex.',
  conventions:
    'Parallel edges count separately, and a self loop counts once in and once out. An undirected edge runs both ways, ' +
    'so choose in or out there to count it once.',
  parameters: [
    {
      name: 'direction',
      label: 'Direction',
      description: 'Which edges to count.',
      type: 'choice',
      default: 'either',
      choices: ['either', 'in', 'out'],
    },
  ],
  output: { label: 'Degree', kind: 'quantity' },
  run: (graph, params) => algorithm(() => program(graph, params)),
};
