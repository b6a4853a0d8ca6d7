import { algorithm, isStepped } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { withDenseValues } from '../shared/dense.ts';
import { direction } from '../shared/parameters.ts';
import { weightedDegree } from '../weighted-degree/method.ts';
import { countedEnds } from './kernel.ts';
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
  run: (graph, { direction }, { directed }) => {
    if (isStepped()) return algorithm(() => program(graph, { direction, undirected: !directed }));
    // Only this case has to tell self loops from other edges.
    if (!directed && direction === 'either') return weightedDegree(graph, { weighted: false, undirected: true });
    return withDenseValues(graph, countedEnds(graph.state.edges, direction !== 'in', direction !== 'out'));
  },
};
