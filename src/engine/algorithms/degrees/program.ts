import type { Graph } from '../../graph.ts';
import { stage } from '../../trace/scopes.ts';

// Degrees: the number of edges at each vertex, as in GraphX's GraphOps.scala. It is the simplest use of
// aggregateMessages: each edge sends a 1, and no vertex value has to be shipped. An undirected graph holds each
// edge in both directions, and so counts only one end of it, but holds a self loop only once.
type Settings = { direction: string; undirected?: boolean };

function program<ED>(graph: Graph<unknown, ED>, { direction, undirected }: Settings): Graph<number, ED> {
  const start = graph.mapVertices(() => 0);
  const counts = stage('Count edges', () =>
    start.aggregateMessages({
      sendMsg: (t) => {
        const isMirrored = undirected && direction === 'either' && t.srcId !== t.dstId;
        if (direction !== 'in' && !isMirrored) t.sendToSrc(1);
        if (direction !== 'out') t.sendToDst(1);
      },
      mergeMsg: 'sum',
      tripletFields: 'none',
    }),
  );
  return stage('Join', () => start.joinVertices(counts, (_id, _zero, count) => count));
}

export default program;
