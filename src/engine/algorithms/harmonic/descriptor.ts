import type { Descriptor } from '../descriptor.ts';
import { sampling } from '../shared/parameters.ts';
import type { SamplingOptions } from '../shared/sampling.ts';
import { harmonic } from './method.ts';

export const descriptor: Descriptor<SamplingOptions> = {
  name: 'harmonic',
  title: 'Harmonic centrality',
  summary: 'The sum of 1 / hops to a vertex from each of the others.',
  conventions:
    'As in NetworkX, it is not divided by the number of vertices, and one that has no path to the vertex adds 0. ' +
    'Paths follow edge direction and ignore weights. The exact answer takes one search per vertex, so sample on large graphs.',
  parameters: sampling,
  output: { label: 'Harmonic centrality', kind: 'quantity', field: 'harmonic' },
  maxSteppedEdges: 1500,
  run: harmonic,
};
