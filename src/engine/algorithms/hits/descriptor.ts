import { isStepped } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { NamedColumns } from '../shared/named-columns.ts';
import { iterationLimit } from '../shared/parameters.ts';
import { hitsKernel } from './kernel.ts';
import { defaults, hits, settingsOf } from './method.ts';

export const descriptor: Descriptor<typeof defaults> = {
  name: 'hits',
  title: 'Hubs and authorities (HITS)',
  summary: 'Scores each vertex as a hub, which links to authorities, and as an authority, which hubs link to.',
  conventions: 'Each score sums to 1, as in NetworkX. Weights are ignored, and parallel edges count separately.',
  parameters: [
    {
      name: 'tol',
      label: 'Tolerance',
      description: 'Stop when the hub scores change by no more than this in all.',
      type: 'number',
      default: defaults.tol,
      min: 0,
    },
    iterationLimit(defaults.maxIterations),
  ],
  output: { label: 'Authority', kind: 'quantity', field: 'authority' },
  run: (graph, options) =>
    isStepped()
      ? hits(graph, options)
      : new NamedColumns(graph, ['hub', 'authority'], hitsKernel(graph, settingsOf(options))),
};
