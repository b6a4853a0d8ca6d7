import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'degrees',
  () => ({}),
  (g) => reference.perVertex(g, (id) => reference.bothWays(g).edges.filter(([src]) => src === id).length),
);

itEqualsReference(
  'degrees',
  () => ({ direction: 'in' }),
  (g) => reference.perVertex(g, (id) => g.edges.filter(([, dst]) => dst === id).length),
);
