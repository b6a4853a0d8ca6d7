import { checkOptions } from '../checks.ts';
import { definePregel } from '../define-pregel.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { algorithm } from '../trace/scopes.ts';
import type { Descriptor } from './descriptor.ts';
import { requireVertices } from './require-vertex.ts';

// GraphX's landmark paths: hops from each vertex to each landmark. Messages run against the edges.
type Hops = Map<VertexId, number>;

function nearest(a: Hops, b: Hops): Hops {
  const hops = new Map(a);
  for (const [landmark, count] of b) hops.set(landmark, Math.min(count, hops.get(landmark) ?? Infinity));
  return hops;
}

const program = definePregel((params: { landmarks: readonly VertexId[] }) => ({
  init: (id): Hops => new Map(params.landmarks.includes(id) ? [[id, 0]] : []),
  initialMsg: new Map() as Hops,
  activeDirection: 'in',
  vprog: (_id, hops, msg) => nearest(hops, msg),
  sendMsg: (t) => {
    const better = [...t.dstAttr].filter(([landmark, count]) => count + 1 < (t.srcAttr.get(landmark) ?? Infinity));
    if (better.length > 0) t.sendToSrc(new Map(better.map(([landmark, count]) => [landmark, count + 1])));
  },
  mergeMsg: nearest,
}));

export default program;

export function shortestPaths<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { landmarks: readonly Id[] },
): Graph<Map<Id, number>, ED, Id> {
  checkOptions('shortestPaths', options, ['landmarks']);
  return program(graph, { landmarks: requireVertices(graph, 'landmarks', options.landmarks) }) as never;
}

export const descriptor: Descriptor<{ landmarks: readonly VertexId[] }> = {
  name: 'shortest-paths',
  title: 'Hops to landmarks',
  summary: "Hops from every vertex to each of a few landmarks: GraphX's ShortestPaths.",
  conventions:
    'Counts hops from the vertex to the landmark along edge direction, and ignores weights. One column per landmark, ' +
    'with Infinity where it cannot be reached.',
  parameters: [
    {
      name: 'landmarks',
      label: 'Landmarks',
      description: 'The vertices to measure to, with commas between.',
      type: 'vertices',
      required: true,
    },
  ],
  output: { label: 'Hops', kind: 'distance' },
  run: (graph, options) =>
    algorithm(() =>
      shortestPaths(graph, options).mapVertices((_id, hops) =>
        Object.fromEntries(options.landmarks.map((landmark) => [landmark, hops.get(landmark) ?? Infinity])),
      ),
    ),
};
