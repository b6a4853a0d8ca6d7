import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { type Communities, findCommunities, type LouvainOptions } from '../louvain/method.ts';
import { leidenLabels } from './kernel.ts';
import { communities } from './program.ts';

export function leiden<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: LouvainOptions,
): Communities<ED, Id> {
  return findCommunities(graph, options, { name: 'leiden', program: communities, kernel: leidenLabels });
}
