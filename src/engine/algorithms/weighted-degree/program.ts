import type { Graph } from '../../graph.ts';
import { stage } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';

// Weighted degree, or strength: each edge sends its weight to its ends. An undirected graph holds each edge in both
// directions, and so counts only one end of it, but holds a self loop only once.
type Settings = { direction: string; weighted: boolean; undirected?: boolean };

function program<ED extends Weighted>(
  graph: Graph<unknown, ED>,
  { direction, weighted, undirected }: Settings,
): Graph<number, ED> {
  const start = graph.mapVertices(() => 0);
  const sums = stage('Add weights', () =>
    start.aggregateMessages({
      sendMsg: (t) => {
        const weight = weighted ? weightOf(t.attr) : 1;
        const isMirrored = undirected && direction === 'either' && t.srcId !== t.dstId;
        if (direction !== 'in' && !isMirrored) t.sendToSrc(weight);
        if (direction !== 'out') t.sendToDst(weight);
      },
      mergeMsg: 'sum',
      tripletFields: 'edgeOnly',
    }),
  );
  return stage('Join', () => start.joinVertices(sums, (_id, _zero, sum) => sum));
}

export default program;
