package superstep.oracle

import org.apache.spark.graphx.PartitionStrategy.{EdgePartition1D, EdgePartition2D}
import org.apache.spark.graphx._

/** Views, and the operators that map, restrict and join graphs. */
object GraphCases {
  def apply(f: Fixture, record: GoldenFile): Unit = {
    import f.graph

    record("counts")((graph.numVertices, graph.numEdges))
    record("degrees")((graph.inDegrees, graph.outDegrees, graph.degrees))
    record("triplets")(Partitions(graph.triplets))
    record("triplet methods")(graph.triplets.map { t =>
      val direction = t.relativeDirection(t.dstId).toString.stripPrefix("EdgeDirection.").toLowerCase
      (t.otherVertexId(t.dstId), direction, t.vertexAttr(t.dstId), t.otherVertexAttr(t.dstId), t.toTuple)
    })

    record("mapVertices")(graph.mapVertices((id, value) => id % 10 + value).triplets)
    record("mapEdges")(graph.mapEdges(e => e.srcId % 10 - e.dstId % 7 + e.attr))
    record("mapTriplets")(graph.mapTriplets(t => t.srcAttr * 100 + t.dstAttr - t.attr))
    record("mapTriplets, one side")(
      graph.mapTriplets(t => t.srcAttr, TripletFields.Src).mapTriplets(t => t.attr * t.dstAttr, TripletFields.Dst))
    record("mapEdgesPerPartition")(graph.mapEdges[Int] { (p: PartitionID, edges: Iterator[Edge[Int]]) =>
      edges.scanLeft(1000 * p)(_ + _.attr).drop(1)
    })
    record("mapTripletsPerPartition")(graph.mapTriplets[Int](
      (p: PartitionID, ts: Iterator[EdgeTriplet[Int, Int]]) => ts.scanLeft(1000 * p)(_ + _.dstAttr).drop(1),
      TripletFields.Dst))

    record("reverse")(graph.reverse)
    record("reverse, with sources shipped")(graph.mapTriplets(t => t.srcAttr, TripletFields.Src).reverse.triplets)
    record("subgraph, vpred")(graph.subgraph(vpred = (_, value) => value % 4 != 0))
    record("subgraph, epred")(graph.subgraph(epred = t => t.srcAttr < t.attr))
    record("subgraph, both")(graph.subgraph(t => t.attr % 3 != 0, (id, _) => id % 5 != 0))
    record("filter")(graph.filter[Int, Int](
      g => g.outerJoinVertices(g.outDegrees)((_, _, degree) => degree.getOrElse(0)),
      t => t.srcAttr >= t.dstAttr,
      (_, degree) => degree > 1))
    record("removeSelfEdges")(graph.removeSelfEdges())
    record("convertToCanonicalEdges")(graph.convertToCanonicalEdges())
    record("convertToCanonicalEdges, merged")(graph.convertToCanonicalEdges(_ + _))
    record("joinVertices")(graph.joinVertices(f.pairs)((id, value, other) => (id % 10).toInt + value * other))
    record("outerJoinVertices")(graph.outerJoinVertices(f.pairs)((id, value, other) => (id % 10, value, other)))
    record("pickRandomVertex") {
      val kept = graph.subgraph(vpred = (_, value) => value % 2 == 0)
      val source = f.sources.head
      val ids = kept.vertices.keys.collect().toSet
      (Seq.fill(5)(ids(kept.pickRandomVertex())), graph.subgraph(vpred = (id, _) => id == source).pickRandomVertex())
    }

    // GraphX matches edges only inside a partition. Placing both sides alike first gives the logical answer.
    def together = graph.partitionBy(EdgePartition2D)
    def some = graph.subgraph(t => t.attr % 3 == 0, (_, value) => value % 7 != 0).mapEdges(e => -e.attr)
    def bag(edges: EdgeRDD[_]) = Bag(Partitions(edges).flatten)
    def join(left: Graph[Int, Int], right: Graph[Int, Int]) =
      left.edges.innerJoin(right.edges)((src, dst, a, b) => (src % 10, dst % 10, a, b))
    def elsewhere = some.partitionBy(EdgePartition1D)

    record("groupEdges")(together.groupEdges((a, b) => (3 * a + b) % 1000))
    record("groupEdges, unpartitioned")(bag(together.groupEdges(_ + _).edges))
    record.trap("groupEdges, unpartitioned")(bag(graph.groupEdges(_ + _).edges))
    record("mask")(together.mask(some.partitionBy(EdgePartition2D)))
    record("mask, placed differently")(together.mask(elsewhere.partitionBy(EdgePartition2D)))
    record.trap("mask, placed differently")(together.mask(elsewhere))
    record("edges.innerJoin")(join(together, some.partitionBy(EdgePartition2D)))
    record("edges.innerJoin, placed differently")(join(together, elsewhere.partitionBy(EdgePartition2D)))
    record.trap("edges.innerJoin, placed differently")(join(together, elsewhere))

    def oddEdges(g: Graph[Int, Int]) = bag(g.filter[Int, Int](g => g, epred = t => t.attr % 2 == 1).edges)
    record("filter, parallel edges apart")(oddEdges(together))
    record.trap("filter, parallel edges apart")(oddEdges(graph))
  }
}
