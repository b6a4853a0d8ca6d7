// Bounds for graphs without direction whose paths are long (Takes and Kosters, 2013). A vertex `d` hops from one of
// eccentricity `e` has at least `d` and `e - d`, and at most `e + d`, so every search narrows the range of all the others.
import { runtime } from '../../runtime/runtime.ts';
import { upTo } from '../../storage/int-arrays.ts';
import type { Adjacency } from '../shared/adjacency.ts';
import { hopsFrom, positionOfMost } from '../shared/hops.ts';
import { percentReporter } from '../shared/progress.ts';

/** The eccentricities in a connected graph. */
export function byTriangleBounds(graph: Adjacency): Int32Array {
  const count = graph.start.length - 1;
  const [atLeast, atMost] = [new Int32Array(count), new Int32Array(count).fill(2 ** 30)];
  const report = percentReporter('Eccentricity, by bounds');
  const open = upTo(count);
  let numOpen = open.length;
  while (numOpen > 0) {
    report(1 - numOpen / count);
    // A vertex in the middle tightens the upper bounds, and one on the rim the lower. Further workers take any others.
    const picks = [positionOfMost(numOpen, (i) => -atLeast[open[i]]), positionOfMost(numOpen, (i) => atMost[open[i]])];
    for (let worker = 2, { size } = runtime.exchange; worker < size; worker++)
      picks.push(Math.floor((numOpen * worker) / size));
    const searches = runtime.gather('share searches', picks.length, (pick) => {
      const hops = hopsFrom(graph, open[picks[pick]]);
      return { hops, depth: hops[positionOfMost(hops.length, (vertex) => hops[vertex])] };
    });
    for (const { hops, depth } of searches) {
      let kept = 0;
      for (let i = 0; i < numOpen; i++) {
        const vertex = open[i];
        atLeast[vertex] = Math.max(atLeast[vertex], hops[vertex], depth - hops[vertex]);
        atMost[vertex] = Math.min(atMost[vertex], depth + hops[vertex]);
        if (atLeast[vertex] < atMost[vertex]) open[kept++] = vertex;
      }
      numOpen = kept;
    }
  }
  return atLeast;
}
