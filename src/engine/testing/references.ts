// Plain single-array versions of the algorithms, written without the engine. Each returns a Map from id to value.

export function naivePregel(
  { ids, edges },
  { init, initialMsg, vprog, sendMsg, mergeMsg, activeDirection, maxIterations },
) {
  const values = new Map(ids.map((id) => [id, vprog(id, init(id), initialMsg)]));
  let isActive = (_id) => true;
  for (let pass = 0; pass < maxIterations; pass++) {
    const inbox = new Map();
    const send = (id, msg) => inbox.set(id, inbox.has(id) ? mergeMsg(inbox.get(id), msg) : msg);
    for (const [srcId, dstId, attr] of edges) {
      const [s, d] = [isActive(srcId), isActive(dstId)];
      if (!{ out: s, in: d, either: s || d, both: s && d }[activeDirection]) continue;
      const ends = { srcId, dstId, attr, srcAttr: values.get(srcId), dstAttr: values.get(dstId) };
      sendMsg({ ...ends, sendToSrc: (msg) => send(srcId, msg), sendToDst: (msg) => send(dstId, msg) });
    }
    for (const [id, msg] of inbox) values.set(id, vprog(id, values.get(id), msg));
    isActive = (id) => inbox.has(id);
  }
  return values;
}

/** Power iteration. With `probability`, sinks restart; without, they leak and the result is rescaled as GraphX does. */
export function powerIteration(
  { ids, edges },
  { iterations, probability = false, source = undefined, weighted = false },
) {
  const total = new Map(ids.map((id) => [id, 0]));
  for (const [src, , weight] of edges) total.set(src, total.get(src) + (weighted ? weight : 1));
  const restart = (id) => (source === undefined ? 1 / ids.length : Number(id === source));
  let rank = new Map(ids.map((id) => [id, restart(id)]));
  for (let round = 0; round < iterations; round++) {
    const inSinks = probability ? ids.reduce((sum, id) => (total.get(id) === 0 ? sum + rank.get(id) : sum), 0) : 0;
    const next = new Map(ids.map((id) => [id, (0.15 + 0.85 * inSinks) * restart(id)]));
    for (const [src, dst, weight] of edges) {
      if (total.get(src) > 0)
        next.set(dst, next.get(dst) + (0.85 * rank.get(src) * (weighted ? weight : 1)) / total.get(src));
    }
    rank = next;
  }
  const sum = [...rank.values()].reduce((a, b) => a + b, 0);
  const scale = (probability || source !== undefined ? 1 : ids.length) / sum;
  return new Map(ids.map((id) => [id, rank.get(id) * scale]));
}

/** GraphX's PageRank to a tolerance, in which a change no larger than `tol` is dropped. */
export function deltaPageRank({ ids, edges }, tol) {
  const degree = new Map();
  for (const [src] of edges) degree.set(src, (degree.get(src) ?? 0) + 1);
  const rank = new Map(ids.map((id) => [id, 0.15]));
  for (let delta = new Map(rank); delta.size > 0; ) {
    const next = new Map();
    for (const [src, dst] of edges) {
      if (delta.get(src) > tol) next.set(dst, (next.get(dst) ?? 0) + (0.85 * delta.get(src)) / degree.get(src));
    }
    for (const [id, change] of next) rank.set(id, rank.get(id) + change);
    delta = next;
  }
  const sum = [...rank.values()].reduce((a, b) => a + b, 0);
  return new Map(ids.map((id) => [id, (rank.get(id) * ids.length) / sum]));
}

/** Floyd-Warshall: `distance(from, to)`. */
export function allDistances({ ids, edges }, weightOf = ([, , weight]) => weight) {
  const table = ids.map((from) => ids.map((to) => (from === to ? 0 : Infinity)));
  for (const edge of edges) {
    const [i, j] = [ids.indexOf(edge[0]), ids.indexOf(edge[1])];
    table[i][j] = Math.min(table[i][j], weightOf(edge));
  }
  for (const k of ids.keys()) {
    for (const row of table) for (const j of ids.keys()) row[j] = Math.min(row[j], row[k] + table[k][j]);
  }
  return (from, to) => table[ids.indexOf(from)][ids.indexOf(to)];
}

export function perVertex({ ids }, compute) {
  return new Map(ids.map((id) => [id, compute(id)]));
}

export function strongComponents(graph) {
  const distance = allDistances(graph);
  return perVertex(graph, (id) =>
    Math.min(...graph.ids.filter((other) => distance(id, other) + distance(other, id) < Infinity)),
  );
}

export function bothWays({ ids, edges }) {
  return {
    ids,
    edges: edges.flatMap(([src, dst, weight]) => [
      [src, dst, weight],
      [dst, src, weight],
    ]),
  };
}

/** For one vertex: its distinct neighbours, and the ordered pairs of them that an edge joins. */
export function neighborhood({ ids, edges }, id) {
  const joins = (a, b) => edges.some(([src, dst]) => src === a && dst === b);
  const neighbors = ids.filter((other) => other !== id && (joins(id, other) || joins(other, id)));
  return {
    size: neighbors.length,
    links: neighbors.flatMap((a) => neighbors.filter((b) => a !== b && joins(a, b))).length,
  };
}

export function votedLabels(graph, iterations) {
  let labels = perVertex(graph, (id) => id);
  for (let round = 0; round < iterations; round++) {
    const before = labels;
    labels = perVertex(graph, (id) => {
      const votes = bothWays(graph)
        .edges.filter(([, dst]) => dst === id)
        .map(([src]) => before.get(src));
      const count = (label) => votes.filter((vote) => vote === label).length;
      return votes.toSorted((a, b) => count(b) - count(a) || a - b)[0] ?? before.get(id);
    });
  }
  return labels;
}

/** The largest difference between two Maps of numbers with the same keys. NaN if a key is missing. */
export function largestGap(actual, expected) {
  if (actual.size !== expected.size) return Number.NaN;
  let gap = 0;
  for (const [id, value] of expected)
    gap = Math.max(gap, actual.get(id) === value ? 0 : Math.abs(actual.get(id) - value));
  return gap;
}

function simplePairs({ ids, edges }) {
  const joins = (a, b) => edges.some(([src, dst]) => (src === a && dst === b) || (src === b && dst === a));
  return ids.flatMap((a) => ids.filter((b) => a < b && joins(a, b)).map((b) => [a, b]));
}

/** For each vertex, the largest k at which it keeps an edge once all edges that fail `isStrong` are gone. */
function highestSurvived(graph, isStrong) {
  const levels = perVertex(graph, () => 0);
  for (let k = 1, pairs = simplePairs(graph); pairs.length > 0; k++) {
    const neighbors = (id) => pairs.filter((pair) => pair.includes(id)).map(([a, b]) => (a === id ? b : a));
    for (let before = -1; before !== pairs.length; ) {
      before = pairs.length;
      pairs = pairs.filter(([a, b]) => isStrong(neighbors(a), neighbors(b), k));
    }
    for (const id of pairs.flat()) levels.set(id, k);
  }
  return levels;
}

export const cores = (graph) => highestSurvived(graph, (a, b, k) => Math.min(a.length, b.length) >= k);
export const trusses = (graph) => highestSurvived(graph, (a, b, k) => a.filter((id) => b.includes(id)).length >= k - 2);

/** By the definition: over all ordered pairs, the share of their shortest paths that pass through the vertex. */
export function betweenness(graph) {
  const hops = allDistances(graph, () => 1);
  const paths = (from, to) =>
    from === to
      ? 1
      : graph.ids
          .filter(
            (last) => hops(last, to) === 1 && hops(from, last) + 1 === hops(from, to) && hops(from, to) < Infinity,
          )
          .reduce((sum, last) => sum + paths(from, last), 0);
  const pairs = graph.ids.flatMap((s) => graph.ids.filter((t) => hops(s, t) < Infinity).map((t) => [s, t]));
  return perVertex(graph, (v) =>
    pairs
      .filter(([s, t]) => s !== v && t !== v && hops(s, v) + hops(v, t) === hops(s, t))
      .reduce((sum, [s, t]) => sum + (paths(s, v) * paths(v, t)) / paths(s, t), 0),
  );
}

export function modularity({ edges }, labels, resolution = 1) {
  const total = edges.reduce((sum, [, , weight]) => sum + weight, 0);
  const weightOf = (test) =>
    edges.reduce((sum, [src, dst, weight]) => sum + weight * test(labels.get(src), labels.get(dst)), 0);
  const terms = [...new Set(labels.values())].map(
    (c) =>
      weightOf((a, b) => a === c && b === c) / total -
      resolution * (weightOf((a, b) => (a === c) + (b === c)) / (2 * total)) ** 2,
  );
  return total === 0 ? 0 : terms.reduce((a, b) => a + b, 0);
}

export const hops = (graph) => allDistances(graph, () => 1);

/** For a graph as columns, by position: the hops from each vertex to each, or -1. It takes larger graphs than `hops`. */
export function hopsByRow({ ids, src, dst, directed }) {
  const lists = Array.from(ids, () => []);
  src.forEach((from, edge) => {
    lists[from].push(dst[edge]);
    if (!directed) lists[dst[edge]].push(from);
  });
  return lists.map((_, source) => {
    const found = new Map([[source, 0]]);
    for (const [vertex, count] of found)
      for (const next of lists[vertex]) if (!found.has(next)) found.set(next, count + 1);
    return lists.map((_list, vertex) => found.get(vertex) ?? -1);
  });
}
