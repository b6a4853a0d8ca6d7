import { checkInteger, checkOptions } from '../checks.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { simpleAdjacency } from '../kernels/adjacency.ts';
import { withDenseValues } from '../kernels/dense.ts';
import { greedyColors } from '../kernels/greedy-colors.ts';
import { randomOf } from '../random-of.ts';
import { algorithm, isStepped, stage } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';

// Colouring (Jones and Plassmann, 1993): a vertex waits for its neighbours of higher priority, and then takes the lowest
// colour that none of them has. Hubs go first, and the seed breaks ties.
type Vertex = { color: number | null; priority: number };

function program<ED>(graph: Graph<unknown, ED>, { seed }: { seed: number }): Graph<number, ED> {
  const simple = graph
    .mapEdges(() => 1)
    .removeSelfEdges()
    .convertToCanonicalEdges();
  const start = simple.outerJoinVertices(
    simple.degrees,
    (id, _, degree = 0): Vertex => ({ color: null, priority: degree + randomOf(id, seed) }),
  );
  const colored = stage('Colour', () =>
    start.iterate<Set<number | null>>({
      iterations: start.numVertices + 1,
      sendMsg: (t) => {
        if (t.srcAttr.priority >= t.dstAttr.priority) {
          if (t.dstAttr.color === null) t.sendToDst(new Set([t.srcAttr.color]));
        } else if (t.srcAttr.color === null) {
          t.sendToSrc(new Set([t.dstAttr.color]));
        }
      },
      mergeMsg: (taken, more) => {
        for (const color of more) taken.add(color);
        return taken;
      },
      vprog: (_id, vertex, taken) => {
        if (vertex.color !== null || taken?.has(null)) return vertex;
        let color = 0;
        while (taken?.has(color)) color++;
        return { ...vertex, color };
      },
      until: (_before, after) => after.color !== null,
    }),
  );
  return graph.outerJoinVertices(colored.vertices, (_id, _value, vertex) => vertex?.color ?? 0);
}

export default program;

export function coloring<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { seed?: number },
): Graph<number, ED, Id> {
  checkOptions('coloring', options, ['seed']);
  const seed = checkInteger('seed', options.seed ?? 0);
  if (isStepped()) return algorithm(() => program(graph as never, { seed })) as never;
  const simple = simpleAdjacency(graph.state.edges);
  const { ids } = graph.state.vertices.index;
  const priorities = new Float64Array(ids.length).map(
    (_, v) => simple.start[v + 1] - simple.start[v] + randomOf(ids[v], seed),
  );
  return withDenseValues(graph, greedyColors(simple, priorities));
}

export const descriptor: Descriptor<{ seed: number }> = {
  name: 'coloring',
  title: 'Colouring',
  summary: 'Gives each vertex a colour that none of its neighbours has.',
  conventions:
    'Colours count from 0. They are few, but not always the fewest possible. Direction and self loops are ignored.',
  parameters: [
    { name: 'seed', label: 'Seed', description: 'Orders the vertices of equal degree.', type: 'integer', default: 0 },
  ],
  output: { label: 'Colour', kind: 'category', field: 'color' },
  maxSteppedEdges: 200_000,
  run: coloring,
};
