import { checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { requireVertices } from '../require-vertex.ts';
import { withSlotValues } from '../shared/dense.ts';
import { hopsToEach } from './kernel.ts';
import program from './program.ts';

export function shortestPaths<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { landmarks: readonly Id[] },
): Graph<Map<Id, number>, ED, Id> {
  checkOptions('shortestPaths', options, ['landmarks']);
  const landmarks = requireVertices(graph, 'landmarks', options.landmarks) as Id[];
  // Both forms list the landmarks in the order given.
  const listed = (hopsTo: (landmark: Id, i: number) => number): Map<Id, number> => {
    const hops = new Map<Id, number>();
    landmarks.forEach((landmark, i) => {
      const count = hopsTo(landmark, i);
      if (count < Infinity) hops.set(landmark, count);
    });
    return hops;
  };
  if (isStepped()) {
    const found = program(graph, { landmarks });
    return algorithm(() =>
      found.mapVertices((_id, hops) => listed((landmark) => hops.get(landmark) ?? Infinity)),
    ) as never;
  }
  const columns = hopsToEach(graph.state.edges, landmarks);
  return withSlotValues(
    graph,
    columns[0].map((part, owner) => Array.from(part, (_, slot) => listed((_, i) => columns[i][owner][slot]))),
  );
}
