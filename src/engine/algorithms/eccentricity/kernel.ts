// Most vertices need no search of their own: a few searches bound their eccentricity from both sides.
import { runtime } from '../../runtime/runtime.ts';
import { upTo } from '../../storage/int-arrays.ts';
import { type Adjacency, distinctNeighbors, transposed } from '../shared/adjacency.ts';
import { componentsOf, listsOf } from '../shared/components.ts';
import { sumOverWorkers } from '../shared/dense.ts';
import { percentReporter } from '../shared/progress.ts';
import { hasLongPaths, Searches } from '../shared/searches.ts';
import { settleByCentre, unknown } from './centre-bounds.ts';
import { byTriangleBounds } from './triangle-bounds.ts';

/** Bounding goes through all vertices many times, which pays only for a component of some size. */
const minBounded = { vertices: 256, share: 1 / 64 };

/** By dense id. The answer is exact, so it does not matter how the searches are divided among the workers. */
export function eccentricities(edges: Adjacency): Int32Array {
  const out = distinctNeighbors(edges);
  const into = transposed(out);
  const count = out.start.length - 1;
  const found = new Int32Array(count).map((_, vertex) => (out.start[vertex] < out.start[vertex + 1] ? unknown : 0));
  const components = componentsOf(out);
  // Ignoring direction adds no edge to a graph that has each one both ways.
  const isSymmetric = components.neighbors.length === out.neighbors.length;
  const back = new Searches(into, out);
  for (const run of components.connected) {
    if (run.count < Math.max(minBounded.vertices, minBounded.share * count)) break;
    const members = components.order.slice(run.first, run.first + run.count);
    const lists = listsOf(components, run);
    if (isSymmetric && hasLongPaths(lists, lists)) {
      for (const [i, depth] of byTriangleBounds(lists).entries()) found[members[i]] = depth;
    } else settleByCentre(out, isSymmetric ? out : into, members, back, found);
  }
  const rest = upTo(count).filter((vertex) => found[vertex] === unknown);
  const forward = isSymmetric ? back : new Searches(out, into);
  sumOverWorkers(forward.fromShareOf(rest, runtime.exchange, percentReporter('Eccentricity'))).forEach((depth, i) => {
    found[rest[i]] = depth;
  });
  return found;
}
