import type { Descriptor } from '../descriptor.ts';
import { eccentricity } from './method.ts';

export const descriptor: Descriptor = {
  name: 'eccentricity',
  title: 'Eccentricity',
  summary: 'The hops from a vertex to the farthest one that it reaches.',
  conventions:
    'Paths follow edge direction and ignore weights. Where NetworkX refuses a graph because some vertex cannot reach ' +
    'another, such pairs are left out, as in igraph. So a vertex that reaches no other has 0.',
  parameters: [],
  output: { label: 'Eccentricity', kind: 'quantity', field: 'eccentricity' },
  maxSteppedEdges: 1500,
  run: eccentricity,
};
