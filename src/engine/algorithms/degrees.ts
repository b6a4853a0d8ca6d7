import type { Graph } from '../graph.ts';
import { algorithm, stage } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';

// Degrees, the simplest use of aggregateMessages: each edge sends a 1, and no vertex value has to be shipped.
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

export const descriptor: Descriptor<{ direction: string }> = {
  name: 'degrees',
  title: 'Degrees',
  summary: 'The number of edges at each vertex.',
  conventions:
    'Parallel edges count separately, and a self loop counts once in and once out. An undirected edge runs both ways, ' +
    'so choose in or out there to count it once.',
  parameters: [
    {
      name: 'direction',
      label: 'Direction',
      description: 'Which edges to count.',
      type: 'choice',
      default: 'either',
      choices: ['either', 'in', 'out'],
    },
  ],
  output: { label: 'Degree', kind: 'quantity' },
  run: (graph, params) => algorithm(() => program(graph, params)),
};
