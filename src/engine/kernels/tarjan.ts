import type { Adjacency } from './adjacency.ts';

/** By dense id: the smallest dense id of its strongly connected component. Tarjan's search, on explicit stacks. */
export function strongComponentLabels({ start, neighbors }: Adjacency): Int32Array {
  const count = start.length - 1;
  const finished = 0x7fffffff;
  /** 0 until visited, then the lowest visit number reachable, then `finished`. */
  const low = new Int32Array(count);
  const labels = new Int32Array(count);
  const open = new Int32Array(count);
  const path = new Int32Array(count);
  const pathEdge = new Int32Array(count);
  const pathVisit = new Int32Array(count);
  let [numOpen, visits] = [0, 0];

  for (let root = 0; root < count; root++) {
    let depth = -1;
    let entering = low[root] === 0 ? root : -1;
    while (entering >= 0 || depth >= 0) {
      if (entering >= 0) {
        path[++depth] = entering;
        pathEdge[depth] = start[entering];
        pathVisit[depth] = ++visits;
        low[entering] = visits;
        open[numOpen++] = entering;
        entering = -1;
      }
      const vertex = path[depth];
      const end = start[vertex + 1];
      let edge = pathEdge[depth];
      let lowest = low[vertex];
      // The edge that was descended is looked at again on return, which passes the child's low number up.
      for (; edge < end && low[neighbors[edge]] !== 0; edge++) lowest = Math.min(lowest, low[neighbors[edge]]);
      low[vertex] = lowest;
      pathEdge[depth] = edge;
      if (edge < end) {
        entering = neighbors[edge];
      } else if (lowest === pathVisit[depth--]) {
        let first = numOpen - 1;
        let smallest = vertex;
        for (; open[first] !== vertex; first--) smallest = Math.min(smallest, open[first]);
        for (; numOpen > first; numOpen--) {
          labels[open[numOpen - 1]] = smallest;
          low[open[numOpen - 1]] = finished;
        }
      }
    }
  }
  return labels;
}
