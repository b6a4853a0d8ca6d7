package superstep.bench

import java.nio.file.{Files, Paths}
import java.nio.{ByteBuffer, ByteOrder}

import scala.collection.mutable.ArrayBuffer
import scala.jdk.CollectionConverters._
import scala.reflect.ClassTag

import com.fasterxml.jackson.databind.{JsonNode, ObjectMapper}
import org.apache.spark.SparkContext
import org.apache.spark.graphx._
import org.apache.spark.graphx.lib.LabelPropagation
import org.apache.spark.rdd.RDD
import superstep.LocalSpark

/** GraphX in local[2] as a contestant of the benchmark. See bench/protocol.ts. */
object GraphXContestant {
  private val rounds = 20

  def main(args: Array[String]): Unit = {
    val order = new ObjectMapper().readTree(args(0))
    val tasks = order.get("tasks").asScala.map(_.asText).toSeq
    LocalSpark.run("bench", 2, "spark.serializer" -> "org.apache.spark.serializer.KryoSerializer") { sc =>
      val small = load(sc, order.get("warmUp").asText, weighted = false)
      for (name <- tasks) withCleanUp(sc)(run(name, small, 0L).collect())
      small.unpersist(blocking = true)

      val (graph, loadTime) = timed(load(sc, order.get("path").asText, order.get("weighted").asBoolean))
      report("load", Seq(loadTime))
      for (name <- tasks) {
        val samples = ArrayBuffer.empty[Double]
        while (samples.size < order.get("repeats").asInt && samples.sum < order.get("budget").asDouble) {
          val (answer, time) = withCleanUp(sc)(timed(run(name, graph, order.get("source").asLong).collect()))
          samples += time
          save(order, name, answer)
        }
        report(name, samples.toSeq)
      }
    }
  }

  private def load(sc: SparkContext, path: String, weighted: Boolean): Graph[Int, Int] = {
    val graph =
      if (!weighted) GraphLoader.edgeListFile(sc, path, numEdgePartitions = 2)
      else Graph.fromEdges(sc.textFile(path, 2).map(_.split(' ')).map(f => Edge(f(0).toLong, f(1).toLong, f(2).toInt)), 1)
    graph.cache().vertices.count()
    graph.edges.count()
    graph
  }

  private def run(name: String, graph: Graph[Int, Int], source: VertexId): RDD[(VertexId, Double)] = name match {
    case "pagerank" => graph.staticPageRank(rounds).vertices
    case "components" => numbers(graph.connectedComponents())
    case "scc" => numbers(graph.stronglyConnectedComponents(Int.MaxValue))
    case "triangles" => numbers(graph.triangleCount())
    case "label-propagation" => numbers(LabelPropagation.run(graph, 5))
    case "bfs" | "sssp" =>
      graph
        .mapVertices((id, _) => if (id == source) 0.0 else Double.PositiveInfinity)
        .pregel(Double.PositiveInfinity, activeDirection = EdgeDirection.Out)(
          (_, distance, offer) => math.min(distance, offer),
          t => if (t.srcAttr + t.attr < t.dstAttr) Iterator((t.dstId, t.srcAttr + t.attr)) else Iterator.empty,
          math.min)
        .vertices
    case "user-pagerank" =>
      graph
        .outerJoinVertices(graph.outDegrees)((_, _, degree) => degree.getOrElse(0))
        .mapTriplets(t => 1.0 / t.srcAttr, TripletFields.Src)
        .mapVertices((_, _) => 0.0)
        .pregel(0.0, rounds)((_, _, sum) => 0.15 + 0.85 * sum, t => Iterator((t.dstId, t.srcAttr * t.attr)), _ + _)
        .vertices
  }

  private def numbers[VD: ClassTag](graph: Graph[VD, Int])(implicit numeric: Numeric[VD]): RDD[(VertexId, Double)] =
    graph.vertices.mapValues(numeric.toDouble _)

  /** Frees what a task cached, so that the next neither gains from it nor runs short of memory. */
  private def withCleanUp[Result](sc: SparkContext)(work: => Result): Result = {
    val before = sc.getPersistentRDDs.keySet
    try work
    finally for ((id, rdd) <- sc.getPersistentRDDs if !before(id)) rdd.unpersist(blocking = true)
  }

  private def timed[Result](work: => Result): (Result, Double) = {
    val started = System.nanoTime()
    val result = work
    (result, (System.nanoTime() - started) / 1e6)
  }

  private def save(order: JsonNode, name: String, answer: Array[(VertexId, Double)]): Unit = {
    val bytes = ByteBuffer.allocate(8 * order.get("numVertices").asInt).order(ByteOrder.LITTLE_ENDIAN)
    for ((id, value) <- answer) bytes.putDouble(8 * id.toInt, value)
    Files.write(Paths.get(order.get("answers").asText, s"$name.f64"), bytes.array)
  }

  private def report(task: String, samples: Seq[Double]): Unit =
    println(s"""@@ {"task": "$task", "samples": [${samples.mkString(", ")}]}""")
}
