import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'triangle-count',
  () => ({}),
  (g) => reference.perVertex(g, (id) => reference.neighborhood(reference.bothWays(g), id).links / 2),
);
