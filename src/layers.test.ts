import { expect, test } from 'vitest';
import { faultsOf, importsOf } from '../scripts/layers.mjs';

const faults = (files) => faultsOf(Object.entries(files).flatMap(([path, source]) => importsOf(path, source)));

test('imports that point down the layers pass', () => {
  expect(faults({ 'features/a/A.tsx': "import { b } from '../../state/run/b.ts';" })).toEqual([]);
});

test.each([
  ['a higher layer', { 'state/run/a.ts': "import type { B } from '../../render/picture/b.ts';" }],
  ['another feature', { 'features/a/A.tsx': "const B = lazy(() => import('../b/B.tsx'));" }],
  ['another feature', { 'features/a/A.tsx': "import '../b/b.css';" }],
  ['nothing of graphs', { 'kit/a.ts': "import type { Graph } from '../../engine/graph.ts';" }],
  ['none of the layers', { 'shared/a.ts': "import { b } from './b.ts';" }],
  [
    'in a circle',
    { 'state/x/a.ts': "import { b } from '../y/b.ts';", 'state/y/c.ts': "import type { D } from '../x/d.ts';" },
  ],
])('the linter refuses: %s', (fault, files) => {
  expect(faults(files)).toEqual([expect.stringContaining(fault)]);
});
