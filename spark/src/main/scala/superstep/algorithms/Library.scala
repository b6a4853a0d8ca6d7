package superstep.algorithms

import scala.jdk.CollectionConverters._

import org.apache.spark.graphx.{lib, Graph, VertexId}
import org.apache.spark.graphx.stepped.Cell
import org.apache.spark.rdd.RDD
import superstep.Wire
import superstep.input.IdKind

// The algorithms whose answers in GraphX's library are ours.

abstract class Components(label: Graph[Boolean, Double] => Graph[VertexId, Double]) extends Algorithm {
  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val (graph, kind) = (run.input.weighted, run.input.kind)
    val labels = run.inLibrary(label(graph.mapVertices((_, _) => true))).vertices
    val written: RDD[(VertexId, Any)] =
      if (kind == IdKind.Text) labels.map(_.swap).join(graph.vertices)
        .map { case (smallest, (id, name)) => (id, kind.toWire(smallest, name)) }
      else labels.mapValues(kind.toWire(_, null))
    Algorithm.cells(graph.vertices, written)(_.get)
  }
}

object ConnectedComponents extends Components(_.connectedComponents())

/** Without a limit, since at one GraphX leaves vertices unresolved and does not say so. */
object StronglyConnectedComponents extends Components(_.stronglyConnectedComponents(Int.MaxValue))

object TriangleCount extends Algorithm {
  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val graph = run.input.weighted
    Algorithm.cells(graph.vertices, graph.mapVertices((_, _) => true).triangleCount().vertices)(_.get.toDouble)
  }
}

object Degrees extends Algorithm {
  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val graph = run.input.weighted
    val degrees = run.params.get("direction").asText match {
      case "in" => graph.inDegrees
      case "out" => graph.outDegrees
      case _ if run.input.directed => graph.degrees
      // An undirected graph holds each edge in both directions, but a self loop only once.
      case _ => graph.aggregateMessages[Int](t => t.sendToDst(if (t.srcId == t.dstId) 2 else 1), _ + _)
    }
    Algorithm.cells(graph.vertices, degrees)(_.getOrElse(0).toDouble)
  }
}

object ShortestPaths extends Algorithm {
  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val graph = run.input.weighted
    val names = run.params.get("landmarks").elements.asScala.map(_.asText).toList
    val landmarks = names.zip(run.input.vertexIds(names))
    val hops = run.inLibrary(lib.ShortestPaths.run(graph, landmarks.map(_._2))).vertices
    Algorithm.cells(graph.vertices, hops) { found =>
      Wire.record(landmarks.map { case (name, id) =>
        name -> found.get.get(id).fold(Double.PositiveInfinity)(_.toDouble)
      })
    }
  }
}
