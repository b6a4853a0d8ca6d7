package superstep.oracle

import org.apache.spark.SparkContext
import org.apache.spark.graphx._
import org.apache.spark.graphx.util.GraphGenerators

/** Cases that need no fixture. What Spark draws differently from us is recorded as properties of the draw. */
object GeneratorCases {
  def apply(sc: SparkContext, record: GoldenFile): Unit = {
    def layout(graph: Graph[_, _]): Any = (graph, PlacementCases.owners(graph.vertices))

    record("starGraph")(Seq(1, 2, 9).map(n => layout(GraphGenerators.starGraph(sc, n))))
    record("gridGraph")(Seq(1 -> 1, 1 -> 4, 5 -> 3).map { case (rows, cols) =>
      layout(GraphGenerators.gridGraph(sc, rows, cols))
    })
    record("logNormalGraph")(layout(GraphGenerators.logNormalGraph(sc, 30, seed = 7)))
    record("logNormalGraph, mu and sigma")(layout(GraphGenerators.logNormalGraph(sc, 64, 5, 0.5, 0.9, -(1L << 40))))

    // So few vertices are active here that both engines leave the full scan for an index.
    for ((name, direction) <- MessageCases.directions) record(s"pregel, $name, few active") {
      val start = GraphGenerators.gridGraph(sc, 40, 40).mapVertices((id, _) => if (id == 820) 1 else 0)
      start.pregel(0, 3, direction)(
        (_, value, msg) => value + msg,
        t => if (t.srcAttr + t.dstAttr > 0) Iterator(t.srcId -> t.dstAttr, t.dstId -> t.srcAttr) else Iterator.empty,
        _ + _).vertices.filter(_._2 > 0)
    }

    rmat(sc, record)
    record("sample") {
      val rows = sc.parallelize(0 until 10000, 3)
      for (withReplacement <- Seq(false, true); fraction <- Seq(0.0, 0.3, 1.0)) yield {
        val drawn = rows.sample(withReplacement, fraction, 5).collect().toSeq
        val tenths = math.round(drawn.size / 1000.0)
        val again = rows.sample(withReplacement, fraction, 5).collect().toSeq
        (tenths, drawn.distinct.size < drawn.size, drawn == drawn.sorted, drawn == again)
      }
    }
  }

  private def rmat(sc: SparkContext, record: GoldenFile): Unit = {
    lazy val graph = GraphGenerators.rmatGraph(sc, 3000, 20000)
    lazy val ends = graph.edges.map(e => (e.srcId, e.dstId)).collect().toSeq
    record("rmatGraph") {
      // Spark's ids run from 2048 to 4095. Shares are in twentieths, which is seven deviations from a wrong rounding.
      val quadrants = ends.groupBy { case (src, dst) => (src / 1024, dst / 1024) }.toSeq.sortBy(_._1)
      val outDegrees = ends.groupMapReduce(_._1)(_ => 1)(_ + _)
      val holdsDegrees = graph.vertices.collect().forall { case (id, value) => value == outDegrees.getOrElse(id, 0) }
      (ends.size, ends.distinct.size, quadrants.map(q => math.round(20.0 * q._2.size / ends.size)), holdsDegrees)
    }
    record.trap("rmatGraph, halves of the id range")(ends.map(_._1 / 2048).distinct.sorted)
  }
}
