import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';

// Eccentricity: the hops from a vertex to the farthest one that it reaches. A breadth-first search runs backwards from
// every target, thirty at a time, each as one bit of `seen`. The last search to arrive has come the longest way.
type Vertex = { eccentricity: number; seen: number; hops: number };

const atOnce = 30;

function searchBackFrom<ED>(graph: Graph<Vertex, ED>, targets: VertexId[]): Graph<Vertex, ED> {
  const bitOf = (id: VertexId): number => (targets.includes(id) ? 1 << targets.indexOf(id) : 0);
  const start = graph.mapVertices((id, vertex) => ({ ...vertex, seen: bitOf(id), hops: 0 }));
  return start.pregel({
    initialMsg: [0, 0],
    activeDirection: 'in',
    vprog: (_id, { eccentricity, seen }, [searches, hops]) => ({
      eccentricity: Math.max(eccentricity, hops),
      seen: seen | searches,
      hops,
    }),
    sendMsg: (t) => {
      const searches = t.dstAttr.seen & ~t.srcAttr.seen;
      if (searches !== 0) t.sendToSrc([searches, t.dstAttr.hops + 1]);
    },
    mergeMsg: ([searches, hops], [more]) => [searches | more, hops],
  });
}

function program<ED>(graph: Graph<unknown, ED>): Graph<number, ED> {
  const targets = graph.vertices.collect().map(([id]) => id);
  let found = graph.mapVertices((): Vertex => ({ eccentricity: 0, seen: 0, hops: 0 }));
  for (let first = 0; first < targets.length; first += atOnce) {
    const some = targets.slice(first, first + atOnce);
    found = stage(`Searches ${first + 1} to ${first + some.length}`, () => searchBackFrom(found, some));
  }
  return stage('Eccentricity', () => found.mapVertices((_id, { eccentricity }) => eccentricity));
}

export default program;
