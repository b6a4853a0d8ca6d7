import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { positionOf } from '../../vertex-ids.ts';
import { type Weighted, weightOf } from '../../weights.ts';
import { withDenseLabels } from '../shared/dense.ts';
import { louvainLabels } from './kernel.ts';
import { communities, rules } from './program.ts';

export interface LouvainOptions {
  readonly resolution?: number;
  readonly seed?: number;
  /** Whether to read the edges' weights. */
  readonly weighted?: boolean;
  /** Says that the graph holds each edge in both directions and a self loop once, as an undirected file gives it. */
  readonly undirected?: boolean;
}

export function louvain<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: LouvainOptions,
): { graph: Graph<Id, ED, Id>; modularity: number } {
  checkOptions('louvain', options, ['resolution', 'seed', 'weighted', 'undirected']);
  const settings = {
    resolution: checkNumber('resolution', options.resolution ?? 1, 0),
    seed: checkInteger('seed', options.seed ?? 0),
  };
  return algorithm(() => {
    const weighted = graph.mapEdgesAs('Reading the weight', ({ srcId, dstId, attr }) => {
      const weight = options.weighted ? checkNumber('A weight', weightOf(attr as Weighted), 0) : 1;
      return options.undirected && srcId !== dstId ? weight / 2 : weight;
    });
    if (isStepped()) {
      const { labels, modularity } = communities(weighted as never, settings);
      return { graph: graph.withVertices<Id>(labels.vertices as never), modularity };
    }
    const { edges } = weighted.state;
    const present = Int32Array.from(graph.vertices.map(([id]) => positionOf(edges.index.ids, id)).collect()).sort();
    const { labels, modularity } = louvainLabels(edges, present, { ...rules, ...settings });
    return { graph: withDenseLabels(graph, labels), modularity };
  });
}
