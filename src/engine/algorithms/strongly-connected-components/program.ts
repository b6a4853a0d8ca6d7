import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { stage } from '../../trace/scopes.ts';

// Strongly connected components: each vertex gets the smallest id that it can both reach and be reached from. Vertices
// on no cycle are trimmed. Then the smallest label spreads forward, and the vertices with that label that can reach its
// own vertex are its component. It follows GraphX's lib/StronglyConnectedComponents.scala.
type Vertex = { label: VertexId; left: number; done: boolean };

/** Removes the vertices with no edge on one side, and those that this leaves with none. */
function trim<ED>(graph: Graph<unknown, ED>, side: 'in' | 'out'): Graph<Vertex, ED> {
  const degrees = side === 'in' ? graph.inDegrees : graph.outDegrees;
  const counted = graph.outerJoinVertices(
    degrees,
    (id, _, left = 0): Vertex => ({ label: id, left, done: left === 0 }),
  );
  const trimmed = stage(side === 'in' ? 'Trim sources' : 'Trim sinks', () =>
    counted.pregel({
      initialMsg: 0,
      activeDirection: side === 'in' ? 'out' : 'in',
      vprog: (_id, { label, left }, lost) => ({ label, left: left - lost, done: left === lost }),
      sendMsg: (t) => {
        if (side === 'in' && t.srcAttr.done) t.sendToDst(1);
        if (side === 'out' && t.dstAttr.done) t.sendToSrc(1);
      },
      mergeMsg: 'sum',
    }),
  );
  return trimmed.subgraph({ vpred: (_id, vertex) => !vertex.done });
}

function findComponents<ED>(graph: Graph<Vertex, ED>): Graph<Vertex, ED> {
  const coloured = stage('Spread labels', () =>
    graph.pregel<VertexId | null>({
      initialMsg: null,
      activeDirection: 'out',
      vprog: (_id, vertex, label) => (label !== null && label < vertex.label ? { ...vertex, label } : vertex),
      sendMsg: (t) => {
        if (t.srcAttr.label < t.dstAttr.label) t.sendToDst(t.srcAttr.label);
      },
      mergeMsg: 'min',
    }),
  );
  return stage('Confirm backward', () =>
    coloured.pregel<boolean>({
      initialMsg: false,
      activeDirection: 'in',
      vprog: (id, vertex, reachesRoot) => ({ ...vertex, done: reachesRoot || id === vertex.label }),
      sendMsg: (t) => {
        if (t.dstAttr.done && !t.srcAttr.done && t.srcAttr.label === t.dstAttr.label) t.sendToSrc(true);
      },
      mergeMsg: (a, b) => a || b,
    }),
  );
}

function program<ED>(
  graph: Graph<unknown, ED>,
  params: { maxIterations?: number; onLimit?: () => void },
): Graph<VertexId, ED> {
  let labels = graph.mapVertices((id) => id);
  let rest: Graph<unknown, ED> = graph;
  for (let round = 1; rest.numVertices > 0; round++) {
    const onCycles = trim(trim(rest, 'in'), 'out');
    if (onCycles.numVertices === 0) break;
    if (round === params.maxIterations) {
      params.onLimit?.();
      break;
    }
    const marked = findComponents(onCycles);
    labels = labels.joinVertices(marked.vertices, (_id, label, vertex) => (vertex.done ? vertex.label : label));
    rest = marked.subgraph({ vpred: (_id, vertex) => !vertex.done });
  }
  return stage('Components', () => labels);
}

export default program;
