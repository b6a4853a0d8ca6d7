import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { stage } from '../../trace/scopes.ts';

// Harmonic centrality: the sum of 1 / hops to a vertex from each of the others (Marchiori and Latora, 2000). A
// breadth-first search runs from every source, thirty at a time, each as one bit of `seen`.
type Sampling = { samples?: number; seed?: number };
type Vertex = { harmonic: number; seen: number; hops: number };

const atOnce = 30;
const countBits = (bits: number): number => (bits === 0 ? 0 : 1 + countBits(bits & (bits - 1)));

function searchFrom<ED>(graph: Graph<Vertex, ED>, sources: VertexId[]): Graph<Vertex, ED> {
  const bitOf = (id: VertexId): number => (sources.includes(id) ? 1 << sources.indexOf(id) : 0);
  const start = graph.mapVertices((id, vertex) => ({ ...vertex, seen: bitOf(id), hops: 0 }));
  return start.pregel({
    initialMsg: [0, 0],
    activeDirection: 'out',
    vprog: (_id, vertex, [searches, hops]) => {
      if (searches === 0) return vertex;
      return { harmonic: vertex.harmonic + countBits(searches) / hops, seen: vertex.seen | searches, hops };
    },
    sendMsg: (t) => {
      const searches = t.srcAttr.seen & ~t.dstAttr.seen;
      if (searches !== 0) t.sendToDst([searches, t.srcAttr.hops + 1]);
    },
    mergeMsg: ([searches, hops], [more]) => [searches | more, hops],
  });
}

function sourcesOf(graph: Graph<unknown, unknown>, { samples = Infinity, seed }: Sampling): VertexId[] {
  const drawn = graph.vertices.top(Math.min(samples, graph.numVertices), ([id]) => [randomOf(id, seed), id]);
  // Vertices with near ids are often near in the graph, and then their searches share most of their messages.
  return drawn.map(([id]) => id).sort((a, b) => (a < b ? -1 : 1));
}

function program<ED>(graph: Graph<unknown, ED>, params: Sampling): Graph<number, ED> {
  const sources = sourcesOf(graph, params);
  let found = graph.mapVertices((): Vertex => ({ harmonic: 0, seen: 0, hops: 0 }));
  for (let first = 0; first < sources.length; first += atOnce) {
    const some = sources.slice(first, first + atOnce);
    found = stage(`Searches ${first + 1} to ${first + some.length}`, () => searchFrom(found, some));
  }
  const [chosen, count] = [new Set(sources), graph.numVertices];
  const othersOf = (id: VertexId): number => Math.max(1, chosen.size - Number(chosen.has(id)));
  return stage('Scale', () => found.mapVertices((id, { harmonic }) => harmonic * ((count - 1) / othersOf(id))));
}

export default program;
