import { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { randomOf } from '../../random-of.ts';
import { stage } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';

// Leiden (Traag, Waltman and van Eck, 2019): as in Louvain, vertices move to the neighbouring community that raises
// modularity most. Then each community is refined into parts, which grow from single vertices along edges. The parts become
// the vertices of a smaller graph, and so on until each is a community of its own. That is why every community is connected.
// Vertices that all moved at once would chase each other, so a sweep has several turns and each vertex draws one.
type Vertex = { community: VertexId; part: VertexId; strength: number };
type Group = 'community' | 'part';
type Level = Graph<Vertex, number>;
type Settings = { resolution: number; seed: number };

const rules = {
  turns: 8,
  maxSweeps: 12,
  maxIdleLevels: 4,
  passes: 3,
  hasSettled: (moves: number, numVertices: number) => moves <= numVertices / 200,
};
const add = (a: number, b: number): number => a + b;

function strengths(level: Level, group: Group): Map<VertexId, number> {
  const sums = level.vertices.map(([, vertex]) => [vertex[group], vertex.strength] as const).reduceByKey(add);
  return new Map(sums.collect());
}

/** The vertices that may move hear from their neighbours' communities or parts, and join the best. */
function takeTurn(level: Level, group: Group, mayMove: (id: VertexId) => boolean, pullPerStrength: number): Level {
  const totals = strengths(level, group);
  const links = level.aggregateMessages<Map<VertexId, number>>({
    sendMsg: (t) => {
      // A part is joined only within the community, and only by way of a vertex that stays in it.
      const isBarred = t.srcAttr.community !== t.dstAttr.community || (mayMove(t.srcId) && mayMove(t.dstId));
      if (t.srcId === t.dstId || (group === 'part' && isBarred)) return;
      if (mayMove(t.srcId)) t.sendToSrc(new Map([[t.dstAttr[group], t.attr]]));
      if (mayMove(t.dstId)) t.sendToDst(new Map([[t.srcAttr[group], t.attr]]));
    },
    mergeMsg: (weights, more) => {
      for (const [label, weight] of more) weights.set(label, (weights.get(label) ?? 0) + weight);
      return weights;
    },
  });
  return level.joinVertices(links, (id, vertex, weights) => {
    const { [group]: own, strength } = vertex;
    const gainOf = (label: VertexId): number =>
      (weights.get(label) ?? 0) -
      pullPerStrength * strength * ((totals.get(label) ?? 0) - (label === own ? strength : 0));
    let best = own;
    // Its own id is the label under which a vertex can leave all others.
    for (const label of [...weights.keys(), id]) {
      // A margin keeps rounding from deciding. Among equal gains the smallest label wins, but none beats staying.
      const lead = gainOf(label) - gainOf(best);
      if (lead > 1e-9 * strength || (lead >= -1e-9 * strength && best !== own && label !== own && label < best))
        best = label;
    }
    return { ...vertex, [group]: best };
  });
}

/** Gives every vertex one turn. A vertex whose part another has joined stays, since the part hangs together by it. */
function sweep(start: Level, group: Group, seed: number, pullPerStrength: number): Level {
  let level = start;
  for (let turn = 0; turn < rules.turns; turn++) {
    const joiners = level.vertices.filter(([id, vertex]) => vertex.part !== id);
    const joined = new Set(joiners.collect().map(([, vertex]) => vertex.part));
    const mayMove = (id: VertexId): boolean => Math.floor(randomOf(id, seed) * rules.turns) === turn && !joined.has(id);
    level = takeTurn(level, group, mayMove, pullPerStrength);
  }
  return level;
}

/** Each part becomes one vertex, which starts in the community that the part was in. */
function coarsen(level: Level): Level {
  const totals = strengths(level, 'part');
  const vertices = level.vertices
    .filter(([id, { part }]) => part === id)
    .map(([id, vertex]) => [id, { ...vertex, strength: totals.get(id) ?? 0 }] as const);
  const edges = level.triplets
    .map((t) => [[t.srcAttr.part, t.dstAttr.part].sort((a, b) => (a < b ? -1 : 1)), t.attr] as const)
    .reduceByKey(add)
    .map(([[srcId, dstId], attr]) => ({ srcId, dstId, attr }));
  return Graph.from(vertices, edges);
}

function communities(
  graph: Graph<unknown, number>,
  { resolution, seed }: Settings,
): { labels: Graph<VertexId, number>; modularity: number } {
  const sums = graph.mapReduceTriplets((t) => [[t.srcId, t.attr] as const, [t.dstId, t.attr] as const], 'sum');
  const twiceTotal = sums.map(([, sum]) => sum).fold(0, add);
  let labels = graph.mapVertices((id) => id);
  if (twiceTotal === 0) return { labels, modularity: 0 };
  let [modularity, sweeps] = [0, 0];
  for (let pass = 1; pass <= rules.passes; pass++) {
    let level: Level = labels.outerJoinVertices(sums, (part, community, strength = 0) => ({
      community,
      part,
      strength,
    }));
    labels = labels.mapVertices((id) => id);
    // A refinement may merge nothing by the luck of the turns, so it gets a few more tries.
    for (let depth = 1, idle = 0; idle < rules.maxIdleLevels; depth++) {
      const size = level.numVertices;
      stage(`Move, pass ${pass}, level ${depth}`, () => {
        for (let count = 0, hasSettled = false; count < rules.maxSweeps && !hasSettled; count++) {
          const before = level;
          level = sweep(level, 'community', seed + sweeps++, resolution / twiceTotal);
          hasSettled = rules.hasSettled(before.vertices.diff(level.vertices).count(), size);
        }
      });
      if (strengths(level, 'community').size === size) break;
      level = stage(`Refine, pass ${pass}, level ${depth}`, () =>
        sweep(level, 'part', seed + sweeps++, resolution / twiceTotal),
      );
      const parts = new Map(level.vertices.mapValues((vertex) => vertex.part).collect());
      labels = labels.mapVertices((_id, label) => parts.get(label) ?? label);
      level = coarsen(level);
      idle = level.numVertices < size ? 0 : idle + 1;
    }
    // Rows come in id order and a Map keeps the last of each key, so reversed they give the smallest member.
    const smallest = new Map(
      labels.vertices
        .collect()
        .map(([id, label]) => [label, id] as const)
        .reverse(),
    );
    labels = labels.mapVertices((_id, label) => smallest.get(label) ?? label);
    const inside = level.edges.map((edge) => (edge.srcId === edge.dstId ? 2 * edge.attr : 0)).fold(0, add);
    const expected = level.vertices.map(([, { strength }]) => (strength / twiceTotal) ** 2).fold(0, add);
    modularity = inside / twiceTotal - resolution * expected;
  }
  return { labels: stage('Communities', () => labels), modularity };
}

function program(graph: Graph<unknown, Weighted>, params: Settings & { weighted: boolean }): Graph<VertexId, number> {
  return communities(
    graph.mapEdges((edge) => (params.weighted ? weightOf(edge.attr) : 1)),
    params,
  ).labels;
}

export default program;

export { communities, rules, type Settings };
