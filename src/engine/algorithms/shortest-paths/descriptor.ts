import type { VertexId } from '../../graph-data.ts';
import { algorithm } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { shortestPaths } from './method.ts';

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
