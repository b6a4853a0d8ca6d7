import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'bfs',
  (g) => ({ source: g.ids[0] }),
  (g) => reference.perVertex(g, (id) => reference.hops(g)(g.ids[0], id)),
);
