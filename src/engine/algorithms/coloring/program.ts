import type { Graph } from '../../graph.ts';
import { randomOf } from '../../random-of.ts';
import { stage } from '../../trace/scopes.ts';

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
