import type { Descriptor } from '../descriptor.ts';
import { connectedComponents } from './method.ts';

export const descriptor: Descriptor = {
  name: 'connected-components',
  title: 'Connected components',
  summary: 'Groups the vertices that are joined by edges, whatever their direction.',
  conventions: 'Direction is ignored. The label is the smallest id in the component.',
  parameters: [],
  output: { label: 'Component', kind: 'category' },
  run: (graph) => connectedComponents(graph, {}),
};
