import type { Descriptor } from '../descriptor.ts';
import { triangleCount } from './method.ts';

export const descriptor: Descriptor = {
  name: 'triangle-count',
  title: 'Triangle count',
  summary: 'The number of triangles through each vertex.',
  conventions: 'Direction, self loops and parallel edges are ignored. The graph has a third of the sum in all.',
  parameters: [],
  output: { label: 'Triangles', kind: 'quantity' },
  maxSteppedEdges: 500_000,
  run: triangleCount,
};
