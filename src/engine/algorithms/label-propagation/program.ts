import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';

// Label propagation (Raghavan et al., 2007) finds communities. Every edge gives each end a vote for the other's label, and
// a vertex takes the label with most votes. It follows GraphX's lib/LabelPropagation.scala.
function program<ED>(graph: Graph<unknown, ED>, params: { iterations: number }): Graph<VertexId, ED> {
  const start = graph.mapVertices((id) => id);
  return stage('Label propagation', () =>
    start.iterate<Map<VertexId, number>>({
      iterations: params.iterations,
      sendMsg: (t) => {
        t.sendToSrc(new Map([[t.dstAttr, 1]]));
        t.sendToDst(new Map([[t.srcAttr, 1]]));
      },
      // Adding in place keeps a hub's cost linear in its degree.
      mergeMsg: (votes, more) => {
        for (const [label, count] of more) votes.set(label, (votes.get(label) ?? 0) + count);
        return votes;
      },
      vprog: (_id, own, votes) => {
        let [winner, most] = [own, 0];
        for (const [label, count] of votes ?? []) {
          if (count > most || (count === most && label < winner)) [winner, most] = [label, count];
        }
        return winner;
      },
    }),
  );
}

export default program;
