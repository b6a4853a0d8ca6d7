import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'label-propagation',
  () => ({ iterations: 3 }),
  (g) => reference.votedLabels(g, 3),
);
