// A vertex in the middle of a graph bounds the length of every path: none is longer than the way through it.
import { orderByFallingKey } from '../../storage/counting-sort.ts';
import type { Adjacency } from './adjacency.ts';
import { hopsFrom, linksOf, positionOfMost, unreached } from './hops.ts';

/** Each round finds one vertex on the rim, and four settle the middle of a rectangle. */
const rounds = 4;

/** The vertices by falling hops, with the unreached ones last. */
export function farthestFirst(hops: Int32Array): Int32Array {
  return orderByFallingKey(hops.map((count) => count + 1));
}

/** The hops from a vertex whose farthest vertex is near. It is sought in the strong component of `hub`. */
export function hopsFromCentre(out: Adjacency, into: Adjacency, hub: number): { centre: number; hops: Int32Array } {
  const count = out.start.length - 1;
  const fromHub = hopsFrom(out, hub);
  const toHub = into === out ? fromHub : hopsFrom(into, hub);
  const toRim = new Int32Array(count);
  let best = { centre: hub, hops: fromHub, radius: Infinity };
  for (let round = 0, centre = hub, hops = fromHub; ; round++) {
    const far = positionOfMost(count, (v) => hops[v]);
    if (hops[far] < best.radius) best = { centre, hops, radius: hops[far] };
    if (round === rounds) return best;
    const toFar = hopsFrom(into, far);
    for (let v = 0; v < count; v++) toRim[v] = Math.max(toRim[v], toFar[v]);
    centre = positionOfMost(count, (v) =>
      fromHub[v] === unreached || toHub[v] === unreached ? -Infinity : -toRim[v] - 1 / (2 + linksOf(out, into, v)),
    );
    if (toRim[centre] >= best.radius) return best;
    hops = hopsFrom(out, centre);
  }
}
