import type { VertexId } from '../../graph-data.ts';
import type { Descriptor } from '../descriptor.ts';
import { sssp } from './method.ts';

export const descriptor: Descriptor<{ source: VertexId }> = {
  name: 'sssp',
  title: 'Shortest paths from a source',
  summary: 'The least total weight from a source vertex to every other.',
  conventions:
    'Follows edge direction. An edge without a weight counts 1, and an unreachable vertex has Infinity. ' +
    'Negative weights are allowed; a negative cycle is an error.',
  parameters: [
    { name: 'source', label: 'Source', description: 'The vertex to start from.', type: 'vertex', required: true },
  ],
  output: { label: 'Distance', kind: 'distance' },
  run: sssp,
};
