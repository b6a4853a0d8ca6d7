import { checkInteger, checkOptions } from '../checks.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { withDenseLabels } from '../kernels/dense.ts';
import { votedLabels } from '../kernels/votes.ts';
import { algorithm, isStepped, stage } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';

// Label propagation: every edge gives each end a vote for the other's label, and a vertex takes the label with most votes.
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

export function labelPropagation<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { iterations: number },
): Graph<Id, ED, Id> {
  checkOptions('labelPropagation', options, ['iterations']);
  checkInteger('iterations', options.iterations, 1);
  if (!isStepped()) return withDenseLabels(graph, votedLabels(graph.state.edges, options.iterations));
  return algorithm(() => program(graph as never, options)) as never;
}

export const descriptor: Descriptor<{ iterations: number }> = {
  name: 'label-propagation',
  title: 'Label propagation',
  summary: 'Finds communities: each vertex keeps taking the commonest label among its neighbours.',
  conventions:
    'Every edge votes at both ends, and a tie goes to the smallest label. All vertices change at once, so labels can ' +
    'swap for ever: it runs a fixed number of rounds.',
  parameters: [
    {
      name: 'iterations',
      label: 'Iterations',
      description: 'How many rounds to run.',
      type: 'integer',
      default: 5,
      min: 1,
    },
  ],
  output: { label: 'Community', kind: 'category' },
  maxSteppedEdges: 2_000_000,
  run: labelPropagation,
};
