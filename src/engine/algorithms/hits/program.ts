import type { Graph } from '../../graph.ts';
import { stage } from '../../trace/scopes.ts';

// HITS (Kleinberg, 1999): an authority is linked from good hubs, and a hub links to good authorities.
export type HitsScores = { hub: number; authority: number };
type Settings = { tol: number; maxIterations: number; onLimit?: () => void };

/** Sends each score along the edges or against them, and scales what arrives to sum to 1. */
function pass<ED>(scores: Graph<number, ED>, isForward: boolean): Graph<number, ED> {
  const sums = scores.aggregateMessages({
    sendMsg: (t) => (isForward ? t.sendToDst(t.srcAttr) : t.sendToSrc(t.dstAttr)),
    mergeMsg: 'sum',
    tripletFields: isForward ? 'src' : 'dst',
  });
  const total = sums.map(([, sum]) => sum).fold(0, (a, b) => a + b);
  return scores.outerJoinVertices(sums, (_id, _score, sum = 0) => sum && sum / total);
}

function program<ED>(graph: Graph<unknown, ED>, { tol, maxIterations, onLimit }: Settings): Graph<HitsScores, ED> {
  let hubs = graph.mapVertices(() => 1);
  let authorities = hubs;
  stage('Hubs and authorities', () => {
    for (let round = 1; round <= maxIterations; round++) {
      const before = hubs;
      authorities = pass(hubs, true);
      hubs = pass(authorities, false);
      const changes = hubs.vertices.innerJoin(before.vertices, (_id, now, then) => Math.abs(now - then));
      if (changes.map(([, change]) => change).fold(0, (a, b) => a + b) <= tol) return;
    }
    onLimit?.();
  });
  return stage('Scores', () =>
    hubs.outerJoinVertices(authorities.vertices, (_id, hub, authority = 0) => ({ hub, authority })),
  );
}

export default program;

export type { Settings };
