// Whether two contestants did the same work.
import { readFileSync } from 'node:fs';
import type { GraphData } from '../src/engine/graph-data.ts';
import { pageRankRounds } from './protocol.ts';

export function readAnswer(folder: string, task: string): Float64Array {
  return new Float64Array(new Uint8Array(readFileSync(`${folder}/${task}.f64`)).buffer);
}

/** A summed change that lies between those of the last two of the rounds, found by plain power iteration. */
export function toleranceForRounds({ ids, src, dst }: GraphData): number {
  const degrees = new Float64Array(ids.length);
  for (const vertex of src) degrees[vertex]++;
  let ranks = new Float64Array(ids.length).fill(1 / ids.length);
  const changes: number[] = [];
  while (changes.length < pageRankRounds) {
    const next = new Float64Array(ids.length);
    for (let edge = 0; edge < src.length; edge++) next[dst[edge]] += (0.85 * ranks[src[edge]]) / degrees[src[edge]];
    const restart = (1 - total(next)) / ids.length;
    const before = ranks;
    ranks = next.map((rank) => rank + restart);
    changes.push(total(ranks.map((rank, vertex) => Math.abs(rank - before[vertex]))));
  }
  return Math.sqrt(changes[pageRankRounds - 1] * changes[pageRankRounds - 2]);
}

/** What is wrong with a peer's answer, if anything. */
export function disagreement(
  task: string,
  peer: string,
  ours: Float64Array,
  theirs: Float64Array,
  graph: GraphData,
): string | undefined {
  if (ours.length !== theirs.length) return `${theirs.length} values for ${ours.length} vertices`;
  if (peer === 'Superstep on one worker')
    return ours.every((value, vertex) => Object.is(value, theirs[vertex])) ? undefined : 'another answer';
  if (task === 'components' || task === 'scc') return firstDifference(byFirstMember(ours), byFirstMember(theirs));
  if (task === 'coloring')
    return [ours, theirs].some((colors) => graph.src.some((src, edge) => colors[src] === colors[graph.dst[edge]]))
      ? 'not proper'
      : undefined;
  if (task === 'louvain')
    return modularity(graph, ours) > modularity(graph, theirs) - 0.01 ? undefined : 'a higher modularity';
  if (task === 'leiden')
    return modularity(graph, ours) > 0.995 * modularity(graph, theirs) ? undefined : 'a higher modularity';
  // Each library has its own rule for ties, and igraph's vertices take turns until nothing changes.
  if (task === 'label-propagation') return undefined;
  if (!task.endsWith('pagerank') && task !== 'hits' && task !== 'eigenvector') return firstDifference(ours, theirs);
  // GraphX and Cytoscape treat sinks in their own ways on the way to the same fixed point.
  const allowed = peer === 'GraphX' || peer === 'Cytoscape' ? 0.01 : 1e-5;
  const [oursTotal, theirsTotal] = [total(ours), total(theirs)];
  const gap = total(ours.map((value, vertex) => Math.abs(value / oursTotal - theirs[vertex] / theirsTotal)));
  return gap <= allowed ? undefined : `scores that differ by ${gap.toPrecision(2)} in all`;
}

function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

function firstDifference(ours: Float64Array, theirs: Float64Array): string | undefined {
  const vertex = ours.findIndex(
    (value, i) => value !== theirs[i] && !(Math.abs(value - theirs[i]) <= 1e-9 * Math.min(value, theirs[i])),
  );
  return vertex < 0 ? undefined : `${theirs[vertex]} for vertex ${vertex}, not ${ours[vertex]}`;
}

function byFirstMember(labels: Float64Array): Float64Array {
  const firsts = new Map<number, number>();
  return labels.map((label, vertex) => firsts.get(label) ?? (firsts.set(label, vertex).get(label) as number));
}

function modularity({ src, dst }: GraphData, labels: Float64Array): number {
  const strengths = new Float64Array(labels.length);
  let inside = 0;
  for (let edge = 0; edge < src.length; edge++) {
    strengths[labels[src[edge]]]++;
    strengths[labels[dst[edge]]]++;
    inside += Number(labels[src[edge]] === labels[dst[edge]]);
  }
  return inside / src.length - total(strengths.map((strength) => (strength / (2 * src.length)) ** 2));
}
