import type { Descriptor } from '../descriptor.ts';
import { kCore } from './method.ts';

export const descriptor: Descriptor = {
  name: 'k-core',
  title: 'Cores',
  summary: 'The largest k for which a vertex is in a subgraph where every vertex has k neighbours.',
  conventions: 'Direction, self loops and parallel edges are ignored.',
  parameters: [],
  output: { label: 'Core', kind: 'quantity', picture: 'rings' },
  maxSteppedEdges: 300_000,
  run: kCore,
};
