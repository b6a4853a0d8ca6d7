package superstep.oracle

import org.apache.spark.graphx._

/** aggregateMessages, what is built on it, and Pregel. */
object MessageCases {
  val directions: Seq[(String, EdgeDirection)] =
    Seq("out", "in", "either", "both")
      .zip(Seq(EdgeDirection.Out, EdgeDirection.In, EdgeDirection.Either, EdgeDirection.Both))

  /** Every message leaves a mark on its target, so one edge run too many or too few changes the answer. */
  private def scramble(graph: Graph[Int, Int], supersteps: Int, direction: EdgeDirection) =
    graph.pregel(1, supersteps, direction)(
      (id, value, msg) => (3 * value + msg + (id % 2).toInt.abs) % 1009,
      t =>
        Iterator(t.dstId -> (t.srcAttr + 1)).filter(_ => (t.srcAttr + t.attr) % 3 == 0) ++
          Iterator(t.srcId -> (t.dstAttr + 2)).filter(_ => (t.dstAttr + t.attr) % 4 == 0),
      _ + _)

  def apply(f: Fixture, record: GoldenFile): Unit = {
    import f.graph

    record("aggregateMessages, sum")(graph.aggregateMessages[Double](
      t => if (t.srcAttr > t.dstAttr) t.sendToDst(t.srcAttr.toDouble / t.attr) else t.sendToSrc(0.1 * t.dstAttr),
      _ + _))
    record("aggregateMessages, min")(
      graph.aggregateMessages[Long](t => t.sendToDst(t.srcId), _ min _, TripletFields.None))
    record("aggregateMessages, max")(
      graph.aggregateMessages[Int](t => t.sendToSrc(t.dstAttr - t.attr), _ max _, TripletFields.Dst))
    record("aggregateMessages, pairs")(graph.aggregateMessages[(Int, Int)](
      t => t.sendToDst((1, t.srcAttr)),
      (a, b) => (a._1 + b._1, a._2 + b._2),
      TripletFields.Src))
    record("aggregateMessages, on a subgraph")(
      graph.subgraph(vpred = (_, value) => value > 3).reverse
        .aggregateMessages[Int](t => t.sendToDst(t.srcAttr), _ + _))
    record("mapReduceTriplets")(Internals.mapReduceTriplets[Int, Int, Int](
      graph,
      t => if (t.attr % 3 == 0) Iterator.empty else Iterator(t.srcId -> t.dstAttr, t.dstId -> t.attr),
      _ + _))
    record.trap("a field left out")(
      graph.aggregateMessages[Int](t => t.sendToDst(t.srcAttr), _ + _, TripletFields.None))

    for ((name, direction) <- directions.take(3)) {
      record(s"collectNeighborIds, $name")(graph.collectNeighborIds(direction).mapValues(ids => Bag(ids)))
      record(s"collectNeighbors, $name")(graph.collectNeighbors(direction).mapValues(pairs => Bag(pairs)))
      record(s"collectEdges, $name")(graph.collectEdges(direction).mapValues(edges => Bag(edges)))
    }

    for ((name, direction) <- directions) {
      record(s"pregel, $name, supersteps 1 to 4")((1 to 4).map(scramble(graph, _, direction).vertices))
    }
    record("pregel, superstep 0")(
      graph.pregel(5)((_, value, msg) => value * msg, _ => Iterator.empty, _ + _).vertices)
    record("pregel, to the end") {
      val source = f.sources.head
      graph.mapVertices((id, _) => if (id == source) 0.0 else Double.PositiveInfinity).pregel(Double.PositiveInfinity)(
        (_, distance, msg) => distance min msg,
        t => Iterator(t.dstId -> (t.srcAttr + t.attr / 7.0)).filter(_._2 < t.dstAttr),
        _ min _)
    }
    record("pregel, default direction")(graph.pregel(0, 3)(
      (_, value, msg) => value + msg,
      t => if ((t.srcAttr + t.dstAttr) % 3 == 0) Iterator(t.dstId -> t.attr) else Iterator.empty,
      _ + _).vertices)
  }
}
