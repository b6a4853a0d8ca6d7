import type { VertexId } from '../../graph-data.ts';
import type { Descriptor } from '../descriptor.ts';
import { bfs } from './method.ts';

export const descriptor: Descriptor<{ source: VertexId }> = {
  name: 'bfs',
  title: 'Breadth-first search',
  summary: 'Hops from a source vertex to every other.',
  conventions: 'Follows edge direction and ignores weights. An unreachable vertex has Infinity.',
  parameters: [
    { name: 'source', label: 'Source', description: 'The vertex to start from.', type: 'vertex', required: true },
  ],
  output: { label: 'Hops', kind: 'distance' },
  run: bfs,
};
