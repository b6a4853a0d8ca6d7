import * as reference from '../../testing/references.ts';
import { itEqualsProgram, itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'shortest-paths',
  (g) => ({ landmarks: g.ids[0] }),
  (g) => reference.perVertex(g, (id) => reference.hops(g)(id, g.ids[0])),
);

itEqualsProgram('shortest-paths', (g) => ({ landmarks: g.ids.slice(-4) }));
