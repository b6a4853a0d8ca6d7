import type { Graph } from '../../graph.ts';
import { stage } from '../../trace/scopes.ts';

// Degrees: the number of edges at each vertex, as in GraphX's GraphOps.scala. It is the simplest use of
// aggregateMessages: each edge sends a 1, and no vertex value has to be shipped.
function program<ED>(graph: Graph<unknown, ED>, { direction }: { direction: string }): Graph<number, ED> {
  const start = graph.mapVertices(() => 0);
  const counts = stage('Count edges', () =>
    start.aggregateMessages({
      sendMsg: (t) => {
        if (direction !== 'in') t.sendToSrc(1);
        if (direction !== 'out') t.sendToDst(1);
      },
      mergeMsg: 'sum',
      tripletFields: 'none',
    }),
  );
  return stage('Join', () => start.joinVertices(counts, (_id, _zero, count) => count));
}

export default program;
