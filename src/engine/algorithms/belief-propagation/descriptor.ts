import { algorithm, isStepped } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { binaryKernel } from './kernel.ts';
import { defaults, modes } from './method.ts';
import program, { type BinarySettings } from './program.ts';

export const descriptor: Descriptor<BinarySettings> = {
  name: 'belief-propagation',
  title: 'Belief propagation',
  summary: 'Infers which of two states each vertex is in, from its own prior and from neighbours that tend to agree.',
  conventions:
    'The belief is the probability of state 1, or with max-product its share of the best assignments. It is exact on a ' +
    'tree and an estimate on cycles. Each edge is one factor, whatever its direction; self loops are ignored.',
  parameters: [
    {
      name: 'prior',
      label: 'Prior',
      description: 'The vertex column with the chance of state 1. Empty is 0.5.',
      type: 'column',
      required: true,
    },
    {
      name: 'agreement',
      label: 'Agreement',
      description: 'How many times likelier an edge makes equal states.',
      type: 'number',
      default: 2,
      min: 0,
    },
    {
      name: 'weighted',
      label: 'Weighted',
      description: "Take that factor from each edge's weight.",
      type: 'boolean',
      default: false,
    },
    {
      name: 'mode',
      label: 'Mode',
      description: 'Marginals, or the likeliest assignment.',
      type: 'choice',
      default: 'sum-product',
      choices: modes,
    },
    {
      name: 'iterations',
      label: 'Iteration limit',
      description: 'Stop after this many rounds at the latest.',
      type: 'integer',
      default: defaults.iterations,
      min: 1,
    },
    {
      name: 'tol',
      label: 'Tolerance',
      description: 'Stop when no message changes by more than this.',
      type: 'number',
      default: defaults.tol,
      min: 0,
    },
  ],
  output: { label: 'Belief', kind: 'quantity', field: 'belief' },
  run: (graph, params, { directed }) =>
    algorithm(() => (isStepped() ? program : binaryKernel)(graph, { ...params, undirected: !directed })),
};
