import * as reference from '../../testing/references.ts';
import { itEqualsProgram, itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'parallel-personalized-pagerank',
  (g) => ({ sources: g.ids[0] }),
  (g) => reference.powerIteration(g, { iterations: 20, source: g.ids[0] }),
);

itEqualsProgram('parallel-personalized-pagerank', (g) => ({ sources: g.ids.slice(-3), iterations: 5 }));
