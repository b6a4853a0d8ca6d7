import type { Descriptor } from '../descriptor.ts';
import { iterationLimit, weighted } from '../shared/parameters.ts';
import { defaults, type EigenvectorOptions, eigenvector } from './method.ts';

export const descriptor: Descriptor<EigenvectorOptions> = {
  name: 'eigenvector',
  title: 'Eigenvector centrality',
  summary: 'Scores a vertex by the scores of those that point to it.',
  conventions:
    'As in NetworkX, the squares of the scores sum to 1. Parallel edges count separately, as in igraph. Outside the ' +
    'best connected component, scores tend to 0. A run that has not converged gives a warning.',
  parameters: [
    {
      name: 'tol',
      label: 'Tolerance',
      description: 'Stop when the scores change by no more than this on average.',
      type: 'number',
      default: defaults.tol,
      min: 0,
    },
    iterationLimit(defaults.maxIterations),
    weighted(defaults.weighted),
  ],
  output: { label: 'Eigenvector centrality', kind: 'quantity' },
  run: eigenvector,
};
