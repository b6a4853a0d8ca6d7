import { checkInteger, checkNumber, checkOptions } from '../../checks.ts';
import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import type { Edges } from '../../storage/edges.ts';
import { algorithm, isStepped } from '../../trace/scopes.ts';
import { type Weighted, weightOf } from '../../weights.ts';
import { presentVertices, withDenseLabels } from '../shared/dense.ts';
import { plainWeights } from '../shared/plain-weights.ts';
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

export interface Communities<ED, Id extends VertexId> {
  readonly graph: Graph<Id, ED, Id>;
  readonly modularity: number;
}

/** The two forms of an algorithm that raises modularity. Both are given edges that hold their weights. */
interface Forms {
  readonly name: string;
  readonly program: typeof communities;
  kernel(
    edges: Edges,
    present: Int32Array,
    settings: Parameters<typeof communities>[1],
  ): ReturnType<typeof louvainLabels>;
}

export function louvain<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: LouvainOptions,
): Communities<ED, Id> {
  return findCommunities(graph, options, {
    name: 'louvain',
    program: communities,
    kernel: (edges, present, settings) => louvainLabels(edges, present, { ...rules, ...settings }),
  });
}

/** An edge that is there in both directions counts half each time. */
function withLinkWeights<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  { weighted, undirected }: LouvainOptions,
): Graph<VD, number, Id> {
  // Weights that need no change are not read edge by edge.
  if (weighted && !undirected && plainWeights(graph.state.edges)) return graph.withWeights();
  return graph.mapEdgesAs('Reading the weight', ({ srcId, dstId, attr }) => {
    const weight = weighted ? checkNumber('A weight', weightOf(attr as Weighted), 0) : 1;
    return undirected && srcId !== dstId ? weight / 2 : weight;
  });
}

export function findCommunities<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  options: LouvainOptions,
  { name, program, kernel }: Forms,
): Communities<ED, Id> {
  checkOptions(name, options, ['resolution', 'seed', 'weighted', 'undirected']);
  const settings = {
    resolution: checkNumber('resolution', options.resolution ?? 1, 0),
    seed: checkInteger('seed', options.seed ?? 0),
  };
  return algorithm(() => {
    const weighted = withLinkWeights(graph, options);
    if (isStepped()) {
      const { labels, modularity } = program(weighted as never, settings);
      return { graph: graph.withVertices<Id>(labels.vertices as never), modularity };
    }
    const { labels, modularity } = kernel(weighted.state.edges, presentVertices(graph), settings);
    return { graph: withDenseLabels(graph, labels), modularity };
  });
}
