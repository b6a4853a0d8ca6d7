import type { Program } from '../../src/workers/job.ts';
import { pageRankRounds } from '../protocol.ts';

export const algorithm = (name: string, params: Record<string, string> = {}): Program => ({
  kind: 'algorithm',
  name,
  params,
});
export const script = (source: string): Program => ({ kind: 'script', source, filename: 'bench.ts', params: {} });

export const builtInPageRank = algorithm('pagerank', { iterations: String(pageRankRounds), convention: 'probability' });

/** As a user writes it, with closures and no declared reducer. */
export const userPageRank = script(`export default (graph) => {
  const reset = 0.15;
  return graph
    .outerJoinVertices(graph.outDegrees, (id, row, degree) => degree ?? 0)
    .mapTriplets((t) => 1 / t.srcAttr, 'src')
    .mapVertices(() => 0)
    .pregel({
      initialMsg: 0,
      maxIterations: ${pageRankRounds},
      onLimit: () => {},
      vprog: (id, rank, sum) => reset + (1 - reset) * sum,
      sendMsg: (t) => t.sendToDst(t.srcAttr * t.attr),
      mergeMsg: (a, b) => a + b,
    });
}`);

/** Programs with other kinds of value and message, which would spoil a loop that all programs shared. */
export const otherPrograms = [
  ['id', 't.srcAttr', 'Math.max(a, b)'],
  ['id + 0.5', 't.dstAttr', 'Math.min(a, b)'],
  ['String(id)', 't.srcAttr', '(a < b ? a : b)'],
  ['id % 2 === 0', 't.srcAttr', 'a || b'],
  ['({ n: id })', 't.srcAttr', '({ n: a.n + b.n })'],
  ['[id, 1]', 't.srcAttr', '[a[0] + b[0], a[1] + b[1]]'],
  ['BigInt(id)', 't.srcAttr', 'a ^ b'],
  ['new Set([id % 3])', 't.srcAttr', 'a'],
  ['id', 't.attr.weight', 'a * b'],
  ['null', 't.srcId', 'a - b'],
].map(([value, message, merge]) =>
  script(`export default (graph) => graph.subgraph({ vpred: (id) => id % 4 === 0 }).mapVertices((id) => ${value}).pregel({
    initialMsg: null, maxIterations: 2, onLimit: () => {}, vprog: (id, value, msg) => msg ?? value,
    sendMsg: (t) => t.sendToDst(${message}), mergeMsg: (a, b) => ${merge},
  })`),
);
