import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'connected-components',
  () => ({}),
  (g) => reference.strongComponents(reference.bothWays(g)),
);
