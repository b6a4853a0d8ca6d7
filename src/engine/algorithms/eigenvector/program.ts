import type { Graph } from '../../graph.ts';
import { stage } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';

// Eigenvector centrality (Bonacich, 1972): a vertex is as central as those that point to it, taken together. Each round
// adds their scores to its own and rescales. Keeping its own stops the scores from swinging between two sides of a graph.
type Settings = { tol: number; maxIterations: number; weighted: boolean; onLimit?: () => void };

const add = (a: number, b: number): number => a + b;

function program<ED extends Weighted>(
  graph: Graph<unknown, ED>,
  { tol, maxIterations, weighted, onLimit }: Settings,
): Graph<number, ED> {
  const count = graph.numVertices;
  let scores = graph.mapVertices(() => 1 / count);
  stage('Pass scores on', () => {
    for (let round = 1; round <= maxIterations; round++) {
      const before = scores;
      const received = before.aggregateMessages({
        sendMsg: (t) => t.sendToDst(t.srcAttr * (weighted ? weightOf(t.attr) : 1)),
        mergeMsg: 'sum',
        tripletFields: 'src',
      });
      const grown = before.joinVertices(received, (_id, score, sum) => score + sum);
      const length = Math.sqrt(grown.vertices.map(([, score]) => score * score).fold(0, add));
      scores = grown.mapVertices((_id, score) => score / length);
      const changes = scores.vertices.innerJoin(before.vertices, (_id, now, then) => Math.abs(now - then));
      if (changes.map(([, change]) => change).fold(0, add) <= count * tol) return;
    }
    onLimit?.();
  });
  return stage('Scores', () => scores);
}

export default program;

export type { Settings };
