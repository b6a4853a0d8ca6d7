import type { Descriptor } from '../descriptor.ts';
import { coloring } from './method.ts';

export const descriptor: Descriptor<{ seed: number }> = {
  name: 'coloring',
  title: 'Colouring',
  summary: 'Gives each vertex a colour that none of its neighbours has.',
  conventions:
    'Colours count from 0. They are few, but not always the fewest possible. Direction and self loops are ignored.',
  parameters: [
    { name: 'seed', label: 'Seed', description: 'Orders the vertices of equal degree.', type: 'integer', default: 0 },
  ],
  output: { label: 'Colour', kind: 'category', field: 'color' },
  maxSteppedEdges: 200_000,
  run: coloring,
};
