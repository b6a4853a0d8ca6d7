import { checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { requireVertices } from '../require-vertex.ts';
import program from './program.ts';

export function shortestPaths<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: { landmarks: readonly Id[] },
): Graph<Map<Id, number>, ED, Id> {
  checkOptions('shortestPaths', options, ['landmarks']);
  return program(graph, { landmarks: requireVertices(graph, 'landmarks', options.landmarks) }) as never;
}
