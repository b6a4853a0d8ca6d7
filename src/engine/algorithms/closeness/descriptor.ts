import type { Descriptor } from '../descriptor.ts';
import { sampling } from '../shared/parameters.ts';
import type { SamplingOptions } from '../shared/sampling.ts';
import { closeness } from './method.ts';

export const descriptor: Descriptor<SamplingOptions> = {
  name: 'closeness',
  title: 'Closeness',
  summary: 'How few hops it takes to reach a vertex from the others.',
  conventions:
    'As in NetworkX: 1 over the mean hops from the vertices that reach it, times the share of the others that do. ' +
    'Paths follow edge direction and ignore weights. The exact answer takes one search per vertex, so sample on large graphs.',
  parameters: sampling,
  output: { label: 'Closeness', kind: 'quantity', field: 'closeness' },
  maxSteppedEdges: 1500,
  run: closeness,
};
