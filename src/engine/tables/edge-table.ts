import type { Edge } from '../edge.ts';
import type { VertexId } from '../graph-data.ts';
import { mapEdgeValues } from '../operators/map-edges.ts';
import { joinEdges } from '../operators/match-edges.ts';
import { reverseEdges } from '../operators/move-edges.ts';
import { countEdges, type Edges, edgeMaker, edgeRows } from '../storage/edges.ts';
import { operator } from '../trace/scopes.ts';
import { Table } from './table.ts';

/** GraphX's EdgeRDD: a graph's edges in their partitions, each sorted by source and destination. */
export class EdgeTable<ED, Id extends VertexId = VertexId> extends Table<Edge<ED, Id>> {
  /** @internal */
  readonly edges: Edges;

  /** @internal */
  constructor(edges: Edges) {
    super(
      edges.partitions.length,
      (partition, limit) => edgeRows(edges, partition, edgeMaker(edges, partition), limit) as Edge<ED, Id>[],
    );
    this.edges = edges;
  }

  override count(): number {
    return countEdges(this.edges);
  }

  mapValues<Next>(map: (edge: Edge<ED, Id>) => Next): EdgeTable<Next, Id> {
    const { edges } = this;
    return operator(
      'mapValues',
      () => new EdgeTable(mapEdgeValues(edges, 'mapValues', (p) => edgeMaker(edges, p), map as never)),
    );
  }

  reverse(): EdgeTable<ED, Id> {
    return operator('reverse', () => new EdgeTable(reverseEdges(this.edges)));
  }

  /** The edges that `other` has too, whatever its partitioning, each joined to its first match there. */
  innerJoin<Other, Next>(
    other: EdgeTable<Other, Id>,
    join: (srcId: Id, dstId: Id, attr: ED, other: Other) => Next,
  ): EdgeTable<Next, Id> {
    return operator('innerJoin', () => new EdgeTable(joinEdges(this.edges, other.edges, join)));
  }
}
