package superstep.oracle

import org.apache.spark.graphx._
import org.apache.spark.graphx.lib.{LabelPropagation, PageRank, ShortestPaths}

/** GraphX's library, but for SVD++, which takes no seed. */
object AlgorithmCases {
  def apply(f: Fixture, record: GoldenFile): Unit = {
    import f.graph

    pageRanks(f, record)
    labels(f, record)
    record("connectedComponents")(graph.connectedComponents())
    for (limit <- 1 to 2) record(s"connectedComponents, limit $limit")(graph.connectedComponents(limit).vertices)
    record("stronglyConnectedComponents")(graph.stronglyConnectedComponents(Int.MaxValue))
    for (limit <- 1 to 3) {
      record(s"stronglyConnectedComponents, limit $limit")(graph.stronglyConnectedComponents(limit).vertices)
    }
    record("triangleCount")(graph.triangleCount())
    record("shortestPaths")(ShortestPaths.run(graph, f.sources))
    record.trap("an unknown landmark")(ShortestPaths.run(graph, Seq(999L)).vertices)
  }

  private def pageRanks(f: Fixture, record: GoldenFile): Unit = {
    import f.graph
    val source = f.sources.head
    def parallel(sources: Seq[VertexId], rounds: Int, resetProb: Double) =
      graph.staticParallelPersonalizedPageRank(sources.toArray, rounds, resetProb).vertices.mapValues(_.toArray)

    record("pageRank")(graph.pageRank(0.01))
    record("pageRank, resetProb")(graph.pageRank(1e-4, 0.6).vertices)
    record("personalizedPageRank")(graph.personalizedPageRank(source, 0.01).vertices)
    record("staticPageRank")(graph.staticPageRank(8))
    record("staticPageRank, resetProb")(Seq(0.0, 0.4, 1.0).map(graph.staticPageRank(2, _).vertices))
    record("staticPageRank, unnormalized")(PageRank.runWithOptions(graph, 3, 0.15, None, normalized = false).vertices)
    record("staticPageRank, restart")(graph.staticPageRank(2, 0.15, graph.staticPageRank(2)).vertices)
    record("staticPersonalizedPageRank")(graph.staticPersonalizedPageRank(source, 5).vertices)
    record("staticPersonalizedPageRank, unnormalized restart") {
      val earlier = PageRank.runWithOptions(graph, 2, 0.3, Some(source), normalized = false)
      PageRank.runWithOptionsWithPreviousPageRank(graph, 2, 0.3, Some(source), normalized = false, earlier).vertices
    }

    // The parallel form is right for one round only. Breeze finds a zero sparse vector equal to any other, so GraphX
    // does not ship a vertex's first rank to its replicas. The logical answer comes from one run for each source.
    record("parallel PageRank, round 1")(parallel(f.sources, 1, 0.2))
    record("parallel PageRank, round 4")(f.sources
      .map(graph.staticPersonalizedPageRank(_, 4, 0.2).vertices.mapValues(rank => Seq(rank)))
      .reduce((left, right) => left.innerJoin(right)((_, a, b) => a ++ b)))
    record.trap("parallel PageRank, round 4")(parallel(f.sources, 4, 0.2))
    record("a repeated source")(parallel(Seq(source), 1, 0.15).mapValues(ranks => ranks ++ ranks))
    record.trap("a repeated source")(parallel(Seq(source, source), 1, 0.15))
    for (p <- 0 to 1) record.trap(s"a tolerance with resetProb $p")(graph.pageRank(0.01, p.toDouble).vertices)
    record.trap("an unknown source")(graph.staticPersonalizedPageRank(999L, 1).vertices)
  }

  private def labels(f: Fixture, record: GoldenFile): Unit = {
    val ballots = f.ballotList.flatMap { case (src, dst, copies) => Seq.fill(copies)(Edge(src, dst, 0)) }
    record("labelPropagation, no ties")(
      LabelPropagation.run(Graph(f.vertices, f.sc.parallelize(ballots, 3), 7), 3).vertices)

    // Spark gives a tie to the first label in a hash table of at least 16 buckets, which for 0 to 15 is the smallest.
    // So renumbering 16 vertices in id order makes it follow our rule.
    val ids = (f.vertexList.map(_._1) ++ f.edgeList.map(_.srcId)).distinct.sorted.take(16).toVector
    def smallest = f.graph.subgraph(vpred = (id, _) => id <= ids.last)
    for (rounds <- Seq(1, 4)) record(s"labelPropagation, ties, round $rounds") {
      val edges = smallest.edges.map(e => Edge(ids.indexOf(e.srcId).toLong, ids.indexOf(e.dstId).toLong, 0))
      val renumbered = Graph(f.sc.parallelize(ids.indices.map(_.toLong -> 0), 2), edges)
      val labels = LabelPropagation.run(renumbered, rounds).vertices
      VertexRDD(labels.map { case (i, label) => ids(i.toInt) -> ids(label.toInt) })
    }
    record.trap("labelPropagation, ties, round 1")(LabelPropagation.run(smallest, 1).vertices)
  }
}
