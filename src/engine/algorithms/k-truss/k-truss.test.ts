import { expect, it } from 'vitest';
import { clusterOf } from '../../../workers/testing/clusters.ts';
import { Random } from '../../runtime/random.ts';
import * as reference from '../../testing/references.ts';
import { itEqualsReference, jobOf, valuesOf } from '../testing/compare.ts';

itEqualsReference('k-truss', () => ({}), reference.trusses);

it('equals its reference where many levels are peeled, and where a hub has far more edges than its neighbours', async () => {
  const random = new Random(4);
  for (const [size, numEdges] of [
    [30, 300],
    [60, 500],
    [400, 700],
  ]) {
    const ids = Array.from({ length: size }, (_, id) => id);
    const skewed = () => Math.floor(size * random.next() ** 2);
    // The rim of a fan comes off one edge after another.
    const fan = ids.slice(2).flatMap((id) => [
      [0, id],
      [id - 1, id],
    ]);
    const graph = { ids, edges: [...fan, ...Array.from({ length: numEdges }, () => [skewed(), skewed()])] };
    for (const workers of [1, 3])
      expect(valuesOf(await clusterOf(workers).run(jobOf('k-truss', {}, graph)))).toEqual(reference.trusses(graph));
  }
});
