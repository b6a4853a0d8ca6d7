import { algorithm } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { direction } from '../shared/parameters.ts';
import program from './program.ts';

export const descriptor: Descriptor<{ direction: string }> = {
  name: 'degrees',
  title: 'Degrees',
  summary: 'The number of edges at each vertex.',
  conventions:
    'Parallel edges count separately, and a self loop counts once in and once out. In an undirected graph an edge ' +
    'counts once at each end, as in NetworkX, where the degrees operator would count both of its directions.',
  parameters: [direction],
  output: { label: 'Degree', kind: 'quantity' },
  run: (graph, params, { directed }) => algorithm(() => program(graph, { ...params, undirected: !directed })),
};
