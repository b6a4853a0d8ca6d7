package superstep.oracle

import org.apache.spark.SparkContext
import org.apache.spark.graphx._

import superstep.LocalSpark

/** The Scala examples of docs/graphx.md, word for word. Prints a line for each, in id order. */
object ManualExamples {
  private def shortestDistances(sc: SparkContext): Array[(VertexId, Double)] = {
    val edges = sc.parallelize(Seq(Edge(1L, 2L, 7.0), Edge(1L, 3L, 2.0), Edge(3L, 2L, 3.0), Edge(4L, 1L, 1.0)))
    val source = 1L
    val distances = Graph.fromEdges(edges, 0)
      .mapVertices((id, _) => if (id == source) 0.0 else Double.PositiveInfinity)
      .pregel(Double.PositiveInfinity)(
        (_, distance, msg) => math.min(distance, msg),
        t => if (t.srcAttr + t.attr < t.dstAttr) Iterator((t.dstId, t.srcAttr + t.attr)) else Iterator.empty,
        math.min)
    distances.vertices.collect()
  }

  private def meanAges(sc: SparkContext): Array[(VertexId, Double)] = {
    val people = sc.parallelize(Seq(1L -> 20, 2L -> 30, 3L -> 50))
    val follows = sc.parallelize(Seq(Edge(2L, 1L, 1), Edge(3L, 1L, 1), Edge(1L, 3L, 1)))
    val means = Graph(people, follows)
      .aggregateMessages[(Int, Int)](t => t.sendToDst((1, t.srcAttr)), (a, b) => (a._1 + b._1, a._2 + b._2), TripletFields.Src)
      .mapValues(total => total._2.toDouble / total._1)
    means.collect()
  }

  def main(args: Array[String]): Unit = LocalSpark.run("superstep-manual", 1) { sc =>
    for (rows <- Seq(shortestDistances(sc), meanAges(sc))) println(rows.sortBy(_._1).mkString(" "))
  }
}
