import type { Descriptor } from '../descriptor.ts';
import { kTruss } from './method.ts';

export const descriptor: Descriptor = {
  name: 'k-truss',
  title: 'Trusses',
  summary: 'The largest k for which a vertex is in a subgraph where every edge is in k − 2 triangles.',
  conventions:
    'Direction, self loops and parallel edges are ignored. A vertex with an edge has at least 2, and one without has 0.',
  parameters: [],
  output: { label: 'Truss', kind: 'quantity', picture: 'rings' },
  maxSteppedEdges: 12_000,
  run: kTruss,
};
