import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'max-value',
  () => ({}),
  (g) => reference.perVertex(g, (id) => Math.max(...g.ids.filter((from) => reference.hops(g)(from, id) < Infinity))),
);
