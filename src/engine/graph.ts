import { type BeliefPropagationOptions, beliefPropagation } from './algorithms/belief-propagation/method.ts';
import { betweenness } from './algorithms/betweenness/method.ts';
import type { BetweennessOptions } from './algorithms/betweenness/program.ts';
import { bfs } from './algorithms/bfs/method.ts';
import { closeness } from './algorithms/closeness/method.ts';
import { clusteringCoefficient } from './algorithms/clustering-coefficient/method.ts';
import { coloring } from './algorithms/coloring/method.ts';
import { connectedComponents } from './algorithms/connected-components/method.ts';
import { eccentricity } from './algorithms/eccentricity/method.ts';
import { type EigenvectorOptions, eigenvector } from './algorithms/eigenvector/method.ts';
import { harmonic } from './algorithms/harmonic/method.ts';
import { hits } from './algorithms/hits/method.ts';
import type { HitsScores } from './algorithms/hits/program.ts';
import { kCore } from './algorithms/k-core/method.ts';
import { kTruss } from './algorithms/k-truss/method.ts';
import { labelPropagation } from './algorithms/label-propagation/method.ts';
import { type LabelSpreadingOptions, labelSpreading } from './algorithms/label-spreading/method.ts';
import { leiden } from './algorithms/leiden/method.ts';
import { type LouvainOptions, louvain } from './algorithms/louvain/method.ts';
import { type PageRankOptions, pageRank } from './algorithms/pagerank/method.ts';
import {
  type ParallelPageRankOptions,
  parallelPersonalizedPageRank,
} from './algorithms/parallel-personalized-pagerank/method.ts';
import type { SamplingOptions } from './algorithms/shared/sampling.ts';
import { shortestPaths } from './algorithms/shortest-paths/method.ts';
import { sssp } from './algorithms/sssp/method.ts';
import { stronglyConnectedComponents } from './algorithms/strongly-connected-components/method.ts';
import { type SvdModel, type SvdOptions, svdPlusPlus } from './algorithms/svdpp/method.ts';
import { triangleCount } from './algorithms/triangle-count/method.ts';
import { type WeightedDegreeOptions, weightedDegree } from './algorithms/weighted-degree/method.ts';
import { checkInteger, checkOptions } from './checks.ts';
import { Edge, type EdgeLike, type EdgeTriplet, type TripletFields } from './edge.ts';
import { SuperstepError } from './errors.ts';
import type { EdgeRow, FieldValue, GraphData, VertexId, VertexRow } from './graph-data.ts';
import { aggregateMessages } from './messaging/aggregate-messages.ts';
import { type ClassicPregelOptions, classicPregel } from './messaging/classic-pregel.ts';
import { type GasOptions, gatherApplyScatter } from './messaging/gather-apply-scatter.ts';
import { type IterateOptions, iterate } from './messaging/iterate.ts';
import type { MessageOptions } from './messaging/messenger.ts';
import { type PregelOptions, pregel } from './messaging/pregel.ts';
import { checkedMerge, type MergeMsg } from './messaging/reducers.ts';
import { sidesOf } from './messaging/replicated-view.ts';
import { align, type Keyed, keepFirst } from './operators/align.ts';
import { buildGraph } from './operators/build-graph.ts';
import { degrees } from './operators/degrees.ts';
import { mapEdgePartitions, mapEdgeValues, mapTriplets, tripletMaker } from './operators/map-edges.ts';
import { groupEdges } from './operators/match-edges.ts';
import * as neighborhoods from './operators/neighborhoods.ts';
import * as structure from './operators/structure.ts';
import { defaultPartitionCount } from './partitioning/defaults.ts';
import type { PartitionStrategy } from './partitioning/strategies.ts';
import { Random } from './runtime/random.ts';
import { runtime } from './runtime/runtime.ts';
import { checkTakesIdAndValue } from './signatures.ts';
import { type Edges, edgeMaker, edgeRows } from './storage/edges.ts';
import type { GraphState } from './storage/graph-state.ts';
import { loadGraphState } from './storage/load.ts';
import type { Vertices } from './storage/vertices.ts';
import { EdgeTable } from './tables/edge-table.ts';
import { checkPair } from './tables/keyed.ts';
import { Table } from './tables/table.ts';
import { type IdKind, VertexTable } from './tables/vertex-table.ts';
import type { Outcome } from './trace/outcome.ts';
import { operator, stage } from './trace/scopes.ts';
import type { Weighted } from './weights.ts';

/** Rows for a builder: a table, which keeps its partitions, or a list, which is cut into slices. */
export type Rows<Row> = Table<Row> | Iterable<Row>;

export interface BuildOptions {
  /** How many slices a list is cut into. */
  readonly numPartitions?: number;
}

type StaticPageRankOptions<Id extends VertexId> = Omit<PageRankOptions<Id>, 'tol'> & { readonly iterations: number };

/**
 * An immutable property multigraph with vertex values `VD` and edge values `ED`: GraphX's `Graph` and `GraphOps`.
 * This class only gives the operators their names and types. The work is in `operators`, `messaging` and `algorithms`.
 */
export class Graph<VD, ED, Id extends VertexId = VertexId> {
  /** @internal */
  readonly state: GraphState;

  /** @internal */
  constructor(state: GraphState) {
    this.state = state;
  }

  /** The first value given for an id wins. An edge's end that is not among `vertices` gets `defaultValue`, or null. */
  static from<Id extends VertexId, VD, ED>(
    vertices: Rows<readonly [Id, VD]>,
    edges: Rows<EdgeLike<ED, Id>>,
    defaultValue?: VD,
    { numPartitions }: BuildOptions = {},
  ): Graph<VD, ED, IdKind<Id>> {
    const pairs = vertices instanceof Table ? vertices : [...vertices];
    return operator(
      'Graph.from',
      () => new Graph(buildGraph(pairs, tableOf(edges, numPartitions), defaultValue ?? null)),
    );
  }

  static fromEdges<Id extends VertexId, ED, VD = null>(
    edges: Rows<EdgeLike<ED, Id>>,
    defaultValue?: VD,
    options?: BuildOptions,
  ): Graph<VD, ED, IdKind<Id>> {
    return operator('Graph.fromEdges', () => Graph.from<Id, VD, ED>([], edges, defaultValue, options));
  }

  /** Every edge has the value 1. With `uniqueEdges`, copies are merged and the value counts them. */
  static fromEdgeTuples<Id extends VertexId, VD = null>(
    pairs: Rows<readonly [Id, Id]>,
    defaultValue?: VD,
    { numPartitions, uniqueEdges }: BuildOptions & { readonly uniqueEdges?: PartitionStrategy<IdKind<Id>> } = {},
  ): Graph<VD, number, IdKind<Id>> {
    return operator('Graph.fromEdgeTuples', () => {
      const edges = tableOf(pairs, numPartitions).map((pair) => new Edge(...checkPair(pair), 1));
      const graph = Graph.fromEdges(edges, defaultValue);
      if (uniqueEdges === undefined) return graph;
      return graph.partitionBy(uniqueEdges).groupEdges((a, b) => a + b);
    });
  }

  /** @internal */
  static fromData(data: GraphData, numPartitions?: number, strategy?: PartitionStrategy): Graph<VertexRow, EdgeRow> {
    return new Graph(loadGraphState(data, numPartitions ?? defaultPartitionCount(data.src.length), strategy));
  }

  get vertices(): VertexTable<VD, Id> {
    return new VertexTable(this.state.vertices);
  }

  get edges(): EdgeTable<ED, Id> {
    return new EdgeTable(this.state.edges);
  }

  get triplets(): Table<EdgeTriplet<VD, ED, Id>> {
    const { edges } = this.state;
    const maker = tripletMaker(this.state, sidesOf('all'));
    return new Table(
      edges.partitions.length,
      (p, limit) => edgeRows(edges, p, maker(p), limit) as EdgeTriplet<VD, ED, Id>[],
    );
  }

  get numVertices(): number {
    return this.vertices.count();
  }

  get numEdges(): number {
    return this.edges.count();
  }

  /** As in GraphX, the three degree tables leave out vertices whose count is zero. */
  get inDegrees(): VertexTable<number, Id> {
    return this.table('inDegrees', () => degrees(this.state, 'in'));
  }

  get outDegrees(): VertexTable<number, Id> {
    return this.table('outDegrees', () => degrees(this.state, 'out'));
  }

  get degrees(): VertexTable<number, Id> {
    return this.table('degrees', () => degrees(this.state, 'either'));
  }

  /** Moves the edges. Vertices stay where they are. */
  partitionBy(strategy: PartitionStrategy<Id>, numPartitions?: number): Graph<VD, ED, Id> {
    return this.graph('partitionBy', () =>
      structure.partitionBy(this.state, strategy as PartitionStrategy, numPartitions),
    );
  }

  mapVertices<Next>(map: (id: Id, value: VD) => Next): Graph<Next, ED, Id> {
    checkTakesIdAndValue('mapVertices', map);
    return this.mapVerticesAs('mapVertices', map);
  }

  mapEdges<Next>(map: (edge: Edge<ED, Id>) => Next): Graph<VD, Next, Id> {
    return this.mapEdgesAs('mapEdges', map);
  }

  mapTriplets<Next>(map: (t: EdgeTriplet<VD, ED, Id>) => Next, tripletFields?: TripletFields): Graph<VD, Next, Id> {
    return operator('mapTriplets', () => this.withEdges(mapTriplets(this.state, sidesOf(tripletFields), map as never)));
  }

  /** `map` returns one value for each edge of the partition, in order. */
  mapEdgesPerPartition<Next>(
    map: (partition: number, edges: readonly Edge<ED, Id>[]) => Iterable<Next>,
  ): Graph<VD, Next, Id> {
    const { edges } = this.state;
    const name = 'mapEdgesPerPartition';
    return operator(name, () =>
      this.withEdges(mapEdgePartitions(edges, name, (p) => edgeMaker(edges, p), map as never)),
    );
  }

  mapTripletsPerPartition<Next>(
    map: (partition: number, triplets: readonly EdgeTriplet<VD, ED, Id>[]) => Iterable<Next>,
    tripletFields?: TripletFields,
  ): Graph<VD, Next, Id> {
    const { state } = this;
    const name = 'mapTripletsPerPartition';
    return operator(name, () =>
      this.withEdges(mapEdgePartitions(state.edges, name, tripletMaker(state, sidesOf(tripletFields)), map as never)),
    );
  }

  reverse(): Graph<VD, ED, Id> {
    return this.graph('reverse', () => structure.reverse(this.state));
  }

  /** The vertices that pass `vpred`, and the edges between them that pass `epred`. */
  subgraph(predicates: structure.SubgraphOptions<VD, ED, Id>): Graph<VD, ED, Id> {
    checkOptions('subgraph', predicates, ['epred', 'vpred']);
    return this.graph('subgraph', () => structure.subgraph(this.state, predicates as never));
  }

  /** The vertices and edges that `other` has too, with this graph's values. */
  mask<OtherVD, OtherED>(other: Graph<OtherVD, OtherED, Id>): Graph<VD, ED, Id> {
    const { state } = this;
    return this.graph('mask', () =>
      structure.mask(state, other.state, align(state.vertices.index, other.vertices, keepFirst)),
    );
  }

  /** Takes the subgraph of what `preprocess` returns, and masks this graph with it. */
  filter<TestVD, TestED>(
    preprocess: (graph: Graph<VD, ED, Id>) => Graph<TestVD, TestED, Id>,
    predicates: structure.SubgraphOptions<TestVD, TestED, Id>,
  ): Graph<VD, ED, Id> {
    return operator('filter', () => this.mask(preprocess(this).subgraph(predicates)));
  }

  /** Merges edges with the same source and destination, in whichever partitions they are. */
  groupEdges(merge: (a: ED, b: ED) => ED): Graph<VD, ED, Id> {
    return operator('groupEdges', () => this.withEdges(groupEdges(this.state.edges, checkedMerge(merge) as never)));
  }

  removeSelfEdges(): Graph<VD, ED, Id> {
    return this.graph('removeSelfEdges', () => structure.removeSelfEdges(this.state));
  }

  /** Turns each edge to run from the smaller id to the larger, and merges copies. By default the first is kept. */
  convertToCanonicalEdges(merge?: (a: ED, b: ED) => ED): Graph<VD, ED, Id> {
    return this.graph('convertToCanonicalEdges', () =>
      structure.convertToCanonicalEdges(this.state, (merge && checkedMerge(merge)) as never),
    );
  }

  /** Updates the vertices that `table` has a row for. The others keep their value. */
  joinVertices<Other>(table: Keyed<Id, Other>, join: (id: Id, value: VD, other: Other) => VD): Graph<VD, ED, Id> {
    return operator('joinVertices', () => this.withVertices(this.vertices.joining('joinVertices', table, join, true)));
  }

  outerJoinVertices<Other, Next>(
    table: Keyed<Id, Other>,
    join: (id: Id, value: VD, other: Other | undefined) => Next,
  ): Graph<Next, ED, Id> {
    return operator('outerJoinVertices', () =>
      this.withVertices(this.vertices.joining('outerJoinVertices', table, join)),
    );
  }

  /** Every vertex is in the result, with an empty list if need be. */
  collectNeighborIds(direction: neighborhoods.NeighborDirection): VertexTable<Id[], Id> {
    return this.table('collectNeighborIds', () => neighborhoods.collectNeighborIds(this.state, direction));
  }

  collectNeighbors(direction: neighborhoods.NeighborDirection): VertexTable<[Id, VD][], Id> {
    return this.table('collectNeighbors', () => neighborhoods.collectNeighbors(this.state, direction));
  }

  /** Vertices with no edge in that direction are left out. */
  collectEdges(direction: neighborhoods.NeighborDirection): VertexTable<Edge<ED, Id>[], Id> {
    return this.table('collectEdges', () => neighborhoods.collectEdges(this.state, direction));
  }

  /** One vertex, the same for the same seed. */
  pickRandomVertex(seed = 0): Id {
    const ids = this.vertices.derive((rows) => rows.map(([id]) => id)).collect();
    if (ids.length === 0) throw new SuperstepError('pickRandomVertex was called on a graph with no vertices.');
    return ids[new Random(checkInteger('seed', seed)).below(ids.length)];
  }

  /** Sends messages along every edge and merges them per vertex. Vertices that get none are left out. */
  aggregateMessages<Msg = number>(options: MessageOptions<VD, ED, Msg, Id>): VertexTable<Msg, Id> {
    return new VertexTable(aggregateMessages(this.state, options as never));
  }

  /** The older form of `aggregateMessages`: `map` returns `[target, message]` pairs, for either end of the edge. */
  mapReduceTriplets<Msg>(
    map: (t: EdgeTriplet<VD, ED, Id>) => Iterable<readonly [Id, Msg]>,
    reduce: MergeMsg<NoInfer<Msg>>,
  ): VertexTable<Msg, Id> {
    return stage('mapReduceTriplets', () =>
      this.aggregateMessages<Msg>({
        sendMsg: (context) => {
          const t = context.toEdgeTriplet();
          for (const [target, message] of map(t)) {
            if (t.relativeDirection(target) === 'out') context.sendToSrc(message);
            else context.sendToDst(message);
          }
        },
        mergeMsg: reduce,
      }),
    );
  }

  pregel<Msg>(options: PregelOptions<VD, ED, Msg, Id>): Graph<VD, ED, Id> {
    return new Graph(pregel(this.state, options as never));
  }

  /** Rounds in which every edge sends and every vertex runs. */
  iterate<Msg = VD>(options: IterateOptions<VD, ED, Msg, Id>): Graph<VD, ED, Id> {
    return new Graph(iterate(this.state, options as never));
  }

  /** Pregel as in its paper: `compute`, a vote to halt, messages to any vertex, and aggregators. */
  classicPregel<Msg = number>(options: ClassicPregelOptions<VD, ED, Msg, Id>): Graph<VD, ED, Id> {
    return new Graph(classicPregel(this.state, options as never));
  }

  /** GraphLab's model. Every vertex runs in the first round, and after that those that were signalled. */
  gatherApplyScatter<Sum>(options: GasOptions<VD, ED, Sum, Id>): Graph<VD, ED, Id> {
    return new Graph(gatherApplyScatter(this.state, options as never));
  }

  /** Each edge of the result holds its share of its source's rank. */
  pageRank(options: PageRankOptions<Id> = {}): Graph<number, number, Id> {
    return pageRank(this, options);
  }

  personalizedPageRank(options: PageRankOptions<Id> & { readonly source: Id }): Graph<number, number, Id> {
    return pageRank(this, options, ['source']);
  }

  staticPageRank(options: StaticPageRankOptions<Id>): Graph<number, number, Id> {
    return pageRank(this, options, ['iterations']);
  }

  staticPersonalizedPageRank(options: StaticPageRankOptions<Id> & { readonly source: Id }): Graph<number, number, Id> {
    return pageRank(this, options, ['source', 'iterations']);
  }

  /** One rank for each of `sources`, in that order. */
  staticParallelPersonalizedPageRank(options: ParallelPageRankOptions<Id>): Graph<number[], number, Id> {
    return parallelPersonalizedPageRank(this, options);
  }

  connectedComponents(options: { readonly maxIterations?: number } = {}): Graph<Id, ED, Id> {
    return connectedComponents(this, options);
  }

  stronglyConnectedComponents(options: { readonly maxIterations?: number } = {}): Graph<Id, ED, Id> {
    return stronglyConnectedComponents(this, options);
  }

  triangleCount(): Graph<number, ED, Id> {
    return triangleCount(this);
  }

  clusteringCoefficient(): Graph<number, ED, Id> {
    return clusteringCoefficient(this);
  }

  labelPropagation(options: { readonly iterations: number }): Graph<Id, ED, Id> {
    return labelPropagation(this, options);
  }

  /** Hops from each vertex to the landmarks that it can reach. */
  shortestPaths(options: { readonly landmarks: readonly Id[] }): Graph<Map<Id, number>, ED, Id> {
    return shortestPaths(this, options);
  }

  bfs(options: { readonly source: Id }): Graph<number, ED, Id> {
    return bfs(this, options);
  }

  sssp<Attr extends Weighted>(this: Graph<VD, Attr, Id>, options: { readonly source: Id }): Graph<number, Attr, Id> {
    return sssp(this, options);
  }

  /** Edges run from user to item, and their weight is the rating. */
  svdPlusPlus<Attr extends Weighted>(this: Graph<VD, Attr, Id>, options: SvdOptions = {}): SvdModel<Attr, Id> {
    return svdPlusPlus(this, options);
  }

  kCore(): Graph<number, ED, Id> {
    return kCore(this);
  }

  kTruss(): Graph<number, ED, Id> {
    return kTruss(this);
  }

  coloring(options: { readonly seed?: number } = {}): Graph<number, ED, Id> {
    return coloring(this, options);
  }

  hits(options: { readonly tol?: number; readonly maxIterations?: number } = {}): Graph<HitsScores, ED, Id> {
    return hits(this, options);
  }

  betweenness(options: BetweennessOptions = {}): Graph<number, ED, Id> {
    return betweenness(this, options);
  }

  closeness(options: SamplingOptions = {}): Graph<number, ED, Id> {
    return closeness(this, options);
  }

  harmonic(options: SamplingOptions = {}): Graph<number, ED, Id> {
    return harmonic(this, options);
  }

  eigenvector(options: EigenvectorOptions = {}): Graph<number, ED, Id> {
    return eigenvector(this, options);
  }

  eccentricity(): Graph<number, ED, Id> {
    return eccentricity(this);
  }

  weightedDegree(options: WeightedDegreeOptions = {}): Graph<number, ED, Id> {
    return weightedDegree(this, options);
  }

  louvain(options: LouvainOptions = {}): { readonly graph: Graph<Id, ED, Id>; readonly modularity: number } {
    return louvain(this, options);
  }

  leiden(options: LouvainOptions = {}): { readonly graph: Graph<Id, ED, Id>; readonly modularity: number } {
    return leiden(this, options);
  }

  labelSpreading<Label extends FieldValue>(options: LabelSpreadingOptions<VD, Label, Id>): Graph<Label | null, ED, Id> {
    return labelSpreading(this, options);
  }

  /** Each vertex's probability of each of its states. */
  beliefPropagation(options: BeliefPropagationOptions<VD, ED, Id>): Graph<number[], ED, Id> {
    return beliefPropagation(this, options);
  }

  /** @internal */
  outcome(): Outcome {
    return { graph: this.state };
  }

  /** @internal `vertices` must have this graph's index and mask. */
  withVertices<Next>({ vertices }: VertexTable<Next, Id>): Graph<Next, ED, Id> {
    return new Graph({ ...this.state, vertices });
  }

  /** @internal */
  withEdges<Next>(edges: Edges): Graph<VD, Next, Id> {
    return new Graph({ ...this.state, edges });
  }

  /** @internal Failures are reported under the name that the user knows the function by. */
  mapVerticesAs<Next>(name: string, map: (id: Id, value: VD) => Next): Graph<Next, ED, Id> {
    return operator(name, () => this.withVertices(this.vertices.mappingWithIds(name, map)));
  }

  /** @internal */
  mapEdgesAs<Next>(name: string, map: (edge: Edge<ED, Id>) => Next): Graph<VD, Next, Id> {
    const { edges } = this.state;
    return operator(name, () =>
      this.withEdges(
        runtime.settings.compiler?.mapEdges(this.state, { takes: 'edge', call: map, sides: 0 }) ??
          mapEdgeValues(edges, name, (p) => edgeMaker(edges, p), map as never),
      ),
    );
  }

  /** @internal The same for a function of the edge's value alone. */
  mapAttrsAs<Next>(name: string, map: (attr: ED) => Next): Graph<VD, Next, Id> {
    const compiled = runtime.settings.compiler?.mapEdges(this.state, { takes: 'attr', call: map, sides: 0 });
    return compiled ? this.withEdges(compiled) : this.mapEdgesAs(name, (edge) => map(edge.attr));
  }

  /** @internal `map` must be pure. It runs only if the values are read. */
  mapEdgesLazily<Next>(map: (attr: ED) => Next): Graph<VD, Next, Id> {
    const { edges } = this.state;
    return this.withEdges({ ...edges, values: edges.values.mapLazily(map as never) });
  }

  /** @internal */
  withWeights(): Graph<VD, number, Id> {
    const { edges } = this.state;
    return this.withEdges({ ...edges, values: edges.values.weights });
  }

  private graph(name: string, compute: () => GraphState): Graph<VD, ED, Id> {
    return operator(name, () => new Graph(compute()));
  }

  private table<Value>(name: string, compute: () => Vertices): VertexTable<Value, Id> {
    return operator(name, () => new VertexTable(compute()));
  }
}

function tableOf<Row>(rows: Rows<Row>, numPartitions: number | undefined): Table<Row> {
  return rows instanceof Table ? rows : Table.slice([...rows], numPartitions);
}
