import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import type { Descriptor } from '../descriptor.ts';
import { requireVertices } from '../require-vertex.ts';
import { NamedColumns } from '../shared/named-columns.ts';
import { hopsToEach } from './kernel.ts';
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
    isStepped()
      ? algorithm(() =>
          shortestPaths(graph, options).mapVertices((_id, hops) =>
            Object.fromEntries(options.landmarks.map((landmark) => [landmark, hops.get(landmark) ?? Infinity])),
          ),
        )
      : new NamedColumns(
          graph,
          options.landmarks,
          hopsToEach(graph.state.edges, requireVertices(graph, 'landmarks', options.landmarks)),
        ),
};
