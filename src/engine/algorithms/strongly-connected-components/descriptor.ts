import type { Descriptor } from '../descriptor.ts';
import { stronglyConnectedComponents } from './method.ts';

export const descriptor: Descriptor = {
  name: 'strongly-connected-components',
  title: 'Strongly connected components',
  summary: 'Groups the vertices that can all reach each other along the edges.',
  conventions: 'The label is the smallest id in the component. It runs until every vertex is resolved.',
  parameters: [],
  output: { label: 'Component', kind: 'category', field: 'label' },
  maxSteppedEdges: 2_000_000,
  run: (graph) => stronglyConnectedComponents(graph, {}),
};
