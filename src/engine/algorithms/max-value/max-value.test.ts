import * as reference from '../../testing/references.ts';
import { itEqualsProgram, itEqualsReference } from '../testing/compare.ts';

itEqualsProgram('max-value', () => ({}));

itEqualsReference(
  'max-value',
  () => ({}),
  (g) => reference.perVertex(g, (id) => Math.max(...g.ids.filter((from) => reference.hops(g)(from, id) < Infinity))),
);
