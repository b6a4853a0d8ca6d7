import { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { stage } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';

// Louvain (Blondel et al., 2008): vertices move to the neighbouring community that raises modularity most, communities
// become the vertices of a smaller graph, and so on. Vertices that all moved at once would chase each other, so a sweep
// has several turns and each vertex draws one. A later pass starts again from the single vertices, in their communities.
type Vertex = { community: VertexId; strength: number };
type Level = Graph<Vertex, number>;
type Settings = { resolution: number; seed: number };

const rules = {
  turns: 8,
  maxSweeps: 12,
  passes: 2,
  hasSettled: (moves: number, numVertices: number) => moves <= numVertices / 200,
};
const add = (a: number, b: number): number => a + b;

function strengths(level: Level): Map<VertexId, number> {
  return new Map(
    level.vertices
      .map(([, vertex]) => [vertex.community, vertex.strength] as const)
      .reduceByKey(add)
      .collect(),
  );
}

/** The vertices whose turn it is hear from their neighbours' communities, and join the best. */
function takeTurn(level: Level, hasTurn: (id: VertexId) => boolean, pullPerStrength: number): Level {
  const totals = strengths(level);
  const links = level.aggregateMessages<Map<VertexId, number>>({
    sendMsg: (t) => {
      if (t.srcId === t.dstId) return;
      if (hasTurn(t.srcId)) t.sendToSrc(new Map([[t.dstAttr.community, t.attr]]));
      if (hasTurn(t.dstId)) t.sendToDst(new Map([[t.srcAttr.community, t.attr]]));
    },
    mergeMsg: (weights, more) => {
      for (const [community, weight] of more) weights.set(community, (weights.get(community) ?? 0) + weight);
      return weights;
    },
  });
  return level.joinVertices(links, (_id, { community: own, strength }, weights) => {
    const gainOf = (community: VertexId): number =>
      (weights.get(community) ?? 0) -
      pullPerStrength * strength * ((totals.get(community) ?? 0) - (community === own ? strength : 0));
    let best = own;
    for (const community of weights.keys()) {
      // A margin keeps rounding from deciding. Among equal gains the smallest label wins, but none beats staying.
      const lead = gainOf(community) - gainOf(best);
      if (lead > 1e-9 * strength || (lead >= -1e-9 * strength && best !== own && community !== own && community < best))
        best = community;
    }
    return { community: best, strength };
  });
}

function coarsen(level: Level): Level {
  const edges = level.triplets
    .map((t) => [[t.srcAttr.community, t.dstAttr.community].sort((a, b) => (a < b ? -1 : 1)), t.attr] as const)
    .reduceByKey(add)
    .map(([[srcId, dstId], attr]) => ({ srcId, dstId, attr }));
  return Graph.from(
    [...strengths(level)].map(([community, strength]) => [community, { community, strength }] as const),
    edges,
  );
}

function communities(
  graph: Graph<unknown, number>,
  { resolution, seed }: Settings,
): { labels: Graph<VertexId, number>; modularity: number } {
  const sums = graph.mapReduceTriplets((t) => [[t.srcId, t.attr] as const, [t.dstId, t.attr] as const], 'sum');
  const twiceTotal = sums.map(([, sum]) => sum).fold(0, add);
  let labels = graph.mapVertices((id) => id);
  if (twiceTotal === 0) return { labels, modularity: 0 };
  let level: Level = labels.mapVertices((community) => ({ community, strength: 0 }));
  for (let pass = 0, sweep = 0; pass < rules.passes; pass++) {
    level = labels.outerJoinVertices(sums, (_id, community, strength = 0) => ({ community, strength }));
    for (let depth = 1, size = Infinity; level.numVertices < size; depth++) {
      size = level.numVertices;
      stage(`${pass === 0 ? 'Move' : 'Refine'}, level ${depth}`, () => {
        for (let count = 0, hasSettled = false; count < rules.maxSweeps && !hasSettled; count++, sweep++) {
          const before = level;
          const turnOf = (id: VertexId): number => Math.floor(randomOf(id, seed + sweep) * rules.turns);
          for (let turn = 0; turn < rules.turns; turn++)
            level = takeTurn(level, (id) => turnOf(id) === turn, resolution / twiceTotal);
          hasSettled = rules.hasSettled(before.vertices.diff(level.vertices).count(), size);
        }
      });
      // Rows come in id order and a Map keeps the last of each key, so reversed they give the smallest member.
      const smallest = new Map(
        level.vertices
          .collect()
          .map(([id, vertex]) => [vertex.community, id] as const)
          .reverse(),
      );
      level = level.mapVertices((_id, vertex) => ({
        ...vertex,
        community: smallest.get(vertex.community) ?? vertex.community,
      }));
      const merged = new Map(level.vertices.mapValues((vertex) => vertex.community).collect());
      labels = labels.mapVertices((id, label) => merged.get(depth === 1 ? id : label) ?? label);
      level = coarsen(level);
    }
  }
  const inside = level.edges.map((edge) => (edge.srcId === edge.dstId ? 2 * edge.attr : 0)).fold(0, add);
  const expected = level.vertices.map(([, { strength }]) => (strength / twiceTotal) ** 2).fold(0, add);
  return { labels: stage('Communities', () => labels), modularity: inside / twiceTotal - resolution * expected };
}

function program(graph: Graph<unknown, Weighted>, params: Settings & { weighted: boolean }): Graph<VertexId, number> {
  return communities(
    graph.mapEdges((edge) => (params.weighted ? weightOf(edge.attr) : 1)),
    params,
  ).labels;
}

export default program;

export { communities, rules };
