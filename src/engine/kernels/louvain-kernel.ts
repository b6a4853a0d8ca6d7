import type { IdColumn } from '../graph-data.ts';
import { randomOf } from '../random-of.ts';
import { runtime } from '../runtime/runtime.ts';
import { orderByKey, runStarts } from '../storage/counting-sort.ts';
import type { Edges } from '../storage/edges.ts';
import { lookUp, upTo } from '../storage/int-arrays.ts';
import type { Adjacency } from './adjacency.ts';

// The stepped Louvain's very moves, on adjacency lists. Workers share the vertices of each turn, and tell each other their moves.

export interface LouvainRules {
  readonly resolution: number;
  readonly seed: number;
  readonly turns: number;
  readonly maxSweeps: number;
  readonly passes: number;
  isCalm(moves: number, numVertices: number): boolean;
}

/** One level. A vertex keeps the dense id of the community that it stands for. Self loops count only in `strength`. */
interface Level extends Omit<Adjacency, 'arena'> {
  readonly members: Int32Array;
  readonly weights: Float64Array;
  readonly strength: Float64Array;
}

/** By dense id: the smallest dense id of its community; and the modularity. `edges` hold their weights. */
export function louvainLabels(
  edges: Edges,
  present: Int32Array,
  rules: LouvainRules,
): { labels: Int32Array; modularity: number } {
  const { ids } = edges.index;
  const base = gatherLevel(edges, present);
  const own = (): Int32Array => upTo(ids.length);
  const twiceTotal = base.strength.reduce((sum, strength) => sum + strength, 0);
  let labels = own();
  let top = base;
  let sweep = 0;
  for (let pass = 0; pass < rules.passes && twiceTotal > 0; pass++) {
    let level = base;
    for (let communities: Int32Array = labels.slice(), isBase = true; ; communities = own(), isBase = false) {
      for (let count = 0, isCalm = false; count < rules.maxSweeps && !isCalm; count++) {
        runtime.settings.progress?.('Louvain', sweep);
        isCalm = rules.isCalm(moveAll(level, communities, ids, twiceTotal, rules, sweep++), level.members.length);
      }
      const merged = bySmallestMember(level.members, communities);
      labels = isBase ? merged : lookUp(merged, labels);
      top = coarsen(level, merged);
      if (top.members.length === level.members.length) break;
      level = top;
    }
  }
  let modularity = 0;
  for (const c of twiceTotal > 0 ? top.members : []) {
    let inside = top.strength[c];
    for (let at = top.start[c]; at < top.start[c + 1]; at++) inside -= top.weights[at];
    modularity += inside / twiceTotal - rules.resolution * (top.strength[c] / twiceTotal) ** 2;
  }
  return { labels, modularity };
}

function gatherLevel({ index, partitions, values }: Edges, members: Int32Array): Level {
  const parts = runtime.gather('gather weighted edges', partitions.length, (number) => {
    const { dense, dst } = partitions[number];
    const read = values.reader(number);
    const weights = new Float64Array(dst.length);
    for (let edge = 0; edge < dst.length; edge++) weights[edge] = read(edge) as number;
    return {
      src: lookUp(dense, partitions[number].sources()),
      dst: lookUp(dense, dst),
      weights,
    };
  });
  const start = new Int32Array(index.ids.length + 1);
  const strength = new Float64Array(index.ids.length);
  for (const { src, dst, weights } of parts) {
    for (let edge = 0; edge < src.length; edge++) {
      strength[src[edge]] += weights[edge];
      strength[dst[edge]] += weights[edge];
      if (src[edge] === dst[edge]) continue;
      start[src[edge] + 1]++;
      start[dst[edge] + 1]++;
    }
  }
  for (let vertex = 0; vertex < strength.length; vertex++) start[vertex + 1] += start[vertex];
  const level = {
    start,
    strength,
    members,
    neighbors: new Int32Array(start[strength.length]),
    weights: new Float64Array(start[strength.length]),
  };
  const next = start.slice();
  for (const { src, dst, weights } of parts) {
    for (let edge = 0; edge < src.length; edge++) {
      if (src[edge] === dst[edge]) continue;
      level.neighbors[next[src[edge]]] = dst[edge];
      level.neighbors[next[dst[edge]]] = src[edge];
      level.weights[next[src[edge]]++] = level.weights[next[dst[edge]]++] = weights[edge];
    }
  }
  return level;
}

/** Sums the weights from some vertices to each community. */
class Links {
  readonly weights: Float64Array;
  readonly communities: Int32Array;
  size = 0;

  constructor(count: number) {
    this.weights = new Float64Array(count).fill(-1);
    this.communities = new Int32Array(count);
  }

  add({ start, neighbors, weights }: Level, vertex: number, labels: Int32Array): void {
    for (let at = start[vertex], end = start[vertex + 1]; at < end; at++) {
      const community = labels[neighbors[at]];
      if (this.weights[community] < 0) {
        this.communities[this.size++] = community;
        this.weights[community] = 0;
      }
      this.weights[community] += weights[at];
    }
  }

  clear(): void {
    while (this.size > 0) this.weights[this.communities[--this.size]] = -1;
  }
}

/** One sweep. Returns how many vertices moved. */
function moveAll(
  level: Level,
  labels: Int32Array,
  ids: IdColumn,
  twiceTotal: number,
  rules: LouvainRules,
  sweep: number,
): number {
  const { members, strength } = level;
  const { exchange } = runtime;
  const totals = new Float64Array(labels.length);
  for (const vertex of members) totals[labels[vertex]] += strength[vertex];
  const turnOf = members.map((vertex) => randomOf(ids[vertex], rules.seed + sweep) * rules.turns);
  const starts = runStarts(turnOf, rules.turns);
  const order = orderByKey(turnOf, starts);
  const links = new Links(labels.length);
  let moved = 0;
  for (let turn = 0; turn < rules.turns; turn++) {
    const moves: number[] = [];
    for (let i = starts[turn] + exchange.rank; i < starts[turn + 1]; i += exchange.size) {
      const vertex = members[order[i]];
      links.add(level, vertex, labels);
      const best = bestCommunity(
        links,
        labels[vertex],
        strength[vertex],
        totals,
        (rules.resolution * strength[vertex]) / twiceTotal,
      );
      if (best !== labels[vertex]) moves.push(vertex, best);
      links.clear();
    }
    const lists = exchange.allToAll('share moves', new Array<Int32Array>(exchange.size).fill(Int32Array.from(moves)));
    const targets = new Map<number, number>();
    for (const list of lists) for (let i = 0; i < list.length; i += 2) targets.set(list[i], list[i + 1]);
    // In id order, so that the totals round alike on any number of workers.
    for (const vertex of Int32Array.from(targets.keys()).sort()) {
      totals[labels[vertex]] -= strength[vertex];
      labels[vertex] = targets.get(vertex) as number;
      totals[labels[vertex]] += strength[vertex];
    }
    moved += targets.size;
  }
  return moved;
}

function bestCommunity(links: Links, own: number, strength: number, totals: Float64Array, pull: number): number {
  const margin = 1e-9 * strength;
  let best = own;
  let bestGain = Math.max(0, links.weights[own]) - pull * (totals[own] - strength);
  for (let i = 0; i < links.size; i++) {
    const community = links.communities[i];
    const gain = links.weights[community] - pull * totals[community];
    if (community === own || gain < bestGain - margin) continue;
    if (gain > bestGain + margin || (best !== own && community < best)) {
      best = community;
      bestGain = gain;
    }
  }
  return best;
}

function bySmallestMember(members: Int32Array, communities: Int32Array): Int32Array {
  const smallest = new Int32Array(communities.length).fill(-1);
  const labels = upTo(communities.length);
  for (const vertex of members) {
    if (smallest[communities[vertex]] < 0) smallest[communities[vertex]] = vertex;
    labels[vertex] = smallest[communities[vertex]];
  }
  return labels;
}

function coarsen(level: Level, labels: Int32Array): Level {
  const keys = lookUp(labels, level.members);
  const starts = runStarts(keys, labels.length);
  const order = orderByKey(keys, starts);
  const start = new Int32Array(labels.length + 1);
  const strength = new Float64Array(labels.length);
  const [neighbors, weights] = [new Int32Array(level.neighbors.length), new Float64Array(level.neighbors.length)];
  const links = new Links(labels.length);
  let length = 0;
  for (let community = 0; community < labels.length; community++) {
    for (let i = starts[community]; i < starts[community + 1]; i++) {
      strength[community] += level.strength[level.members[order[i]]];
      links.add(level, level.members[order[i]], labels);
    }
    for (let i = 0; i < links.size; i++) {
      if (links.communities[i] === community) continue;
      neighbors[length] = links.communities[i];
      weights[length++] = links.weights[links.communities[i]];
    }
    links.clear();
    start[community + 1] = length;
  }
  const members = level.members.filter((vertex) => labels[vertex] === vertex);
  return { start, strength, members, neighbors: neighbors.subarray(0, length), weights: weights.subarray(0, length) };
}
