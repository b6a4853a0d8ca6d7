import * as reference from '../../testing/references.ts';
import { itEqualsReference } from '../testing/compare.ts';

itEqualsReference(
  'clustering-coefficient',
  () => ({}),
  (g) =>
    reference.perVertex(g, (id) => {
      const { size, links } = reference.neighborhood(g, id);
      return size < 2 ? 0 : links / (size * (size - 1));
    }),
);
