import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { stage } from '../../trace/scopes.ts';

// Betweenness: how many shortest paths between other vertices pass through each vertex (Brandes, 2001). From each source,
// the shortest paths are counted outward. Then each vertex's share of the paths to those beyond it is sent back.
export type BetweennessOptions = { samples?: number; seed?: number; normalized?: boolean; undirected?: boolean };
type Vertex = { betweenness: number; hops: number; paths: number; dependency: number; waiting: number };

function addSource(graph: Graph<Vertex, number>, source: VertexId): Graph<Vertex, number> {
  const start = graph.mapVertices((id, vertex) => ({
    ...vertex,
    hops: id === source ? 0 : Infinity,
    paths: Number(id === source),
    dependency: 0,
    waiting: 0,
  }));
  const counted = stage(`Paths from ${source}`, () =>
    start.pregel({
      initialMsg: [Infinity, 0],
      activeDirection: 'out',
      vprog: (_id, vertex, [hops, paths]) => (paths === 0 ? vertex : { ...vertex, hops, paths }),
      sendMsg: (t) => {
        if (t.srcAttr.hops + 1 < t.dstAttr.hops) t.sendToDst([t.srcAttr.hops + 1, t.srcAttr.paths]);
      },
      mergeMsg: ([hops, paths], [, more]) => [hops, paths + more],
    }),
  );
  const leadsOn = (from: Vertex, to: Vertex): boolean => to.hops < Infinity && from.hops + 1 === to.hops;
  const onward = counted.mapReduceTriplets(
    (t) => (leadsOn(t.srcAttr, t.dstAttr) ? [[t.srcId, 1] as const] : []),
    'sum',
  );
  const ready = counted.joinVertices(onward, (_id, vertex, waiting) => ({ ...vertex, waiting }));
  return stage(`Shares back to ${source}`, () =>
    ready.pregel({
      initialMsg: [0, 0],
      activeDirection: 'in',
      vprog: (id, vertex, [reports, credit]) => {
        const share = vertex.paths * credit;
        return {
          ...vertex,
          waiting: vertex.waiting - reports,
          dependency: vertex.dependency + share,
          betweenness: vertex.betweenness + (id === source ? 0 : share),
        };
      },
      sendMsg: (t) => {
        if (t.dstAttr.waiting === 0 && leadsOn(t.srcAttr, t.dstAttr))
          t.sendToSrc([1, (1 + t.dstAttr.dependency) / t.dstAttr.paths]);
      },
      mergeMsg: (a, b) => [a[0] + b[0], a[1] + b[1]],
    }),
  );
}

/** The sources to search from, and the factor that turns their sum into the answer. */
function plan(
  graph: Graph<unknown, unknown>,
  { samples, seed, normalized, undirected }: BetweennessOptions,
): [VertexId[], number] {
  const count = graph.numVertices;
  const sources = graph.vertices
    .top(Math.min(count, samples ?? count), ([id]) => (samples ? [randomOf(id, seed), id] : id))
    .map(([id]) => id);
  const pairs = normalized ? Math.max(1, (count - 1) * (count - 2)) : undirected ? 2 : 1;
  return [sources.reverse(), count / sources.length / pairs];
}

function program<ED>(graph: Graph<unknown, ED>, params: BetweennessOptions): Graph<number, ED> {
  const [sources, scale] = plan(graph, params);
  const simple = graph.mapEdges(() => 1).groupEdges(() => 1);
  const start = simple.mapVertices(
    (): Vertex => ({ betweenness: 0, hops: Infinity, paths: 0, dependency: 0, waiting: 0 }),
  );
  const sums = sources.reduce(addSource, start).vertices;
  return stage('Scale', () =>
    graph.outerJoinVertices(sums, (_id, _value, vertex) => scale * (vertex?.betweenness ?? 0)),
  );
}

export default program;

export { plan };
