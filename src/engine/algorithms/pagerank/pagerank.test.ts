import * as reference from '../../testing/references.ts';
import { itEqualsProgram, itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'pagerank',
  () => ({}),
  (g) => reference.deltaPageRank(g, 1e-4),
);

itEqualsReference(
  'pagerank',
  () => ({ tol: 1e-13 }),
  (g) => reference.powerIteration(g, { iterations: 300 }),
);

itEqualsReference(
  'pagerank',
  () => ({ iterations: 7 }),
  (g) => reference.powerIteration(g, { iterations: 7 }),
);

itEqualsReference(
  'pagerank',
  () => ({ iterations: 7, weighted: true }),
  (g) => reference.powerIteration(g, { iterations: 7, weighted: true }),
);

itEqualsReference(
  'pagerank',
  () => ({ iterations: 7, convention: 'probability' }),
  (g) => reference.powerIteration(g, { iterations: 7, probability: true }),
);

itEqualsReference(
  'pagerank',
  (g) => ({ tol: 1e-12, convention: 'probability', weighted: true, source: g.ids[0] }),
  (g) => reference.powerIteration(g, { iterations: 300, probability: true, weighted: true, source: g.ids[0] }),
);

itEqualsReference(
  'pagerank',
  (g) => ({ iterations: 7, source: g.ids[0] }),
  (g) => reference.powerIteration(g, { iterations: 7, source: g.ids[0] }),
);

itEqualsReference(
  'pagerank',
  (g) => ({ tol: 1e-13, source: g.ids[0] }),
  (g) => reference.powerIteration(g, { iterations: 300, source: g.ids[0] }),
);

itEqualsProgram('pagerank', () => ({ weighted: true }));
