import { algorithm, stage } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { layoutKernel } from './kernel.ts';
import { type LayoutOptions, spacingLimits } from './program.ts';

export const descriptor: Descriptor<LayoutOptions> = {
  name: 'layout',
  title: 'Force layout',
  summary: 'Gives each vertex an x and a y, so that neighbours lie close together.',
  conventions:
    'Direction, weights, self loops and parallel edges are ignored. Components stand side by side, largest first, and ' +
    'vertices without edges form a block after them.',
  parameters: [
    { name: 'seed', label: 'Seed', description: 'Another seed gives another picture.', type: 'integer', default: 0 },
    {
      name: 'spacing',
      label: 'Spacing',
      description: 'About how far a vertex is from the nearest other.',
      type: 'number',
      default: 1,
      ...spacingLimits,
    },
    {
      name: 'removeOverlap',
      label: 'Remove overlap',
      description: 'Move vertices apart until no two are nearer than the spacing.',
      type: 'boolean',
      default: false,
    },
  ],
  output: { label: 'x', kind: 'quantity', field: 'x' },
  run: (graph, options) => algorithm(() => stage('Layout', () => layoutKernel(graph, options))),
};
