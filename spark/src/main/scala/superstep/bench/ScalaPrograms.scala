package superstep.bench

import org.apache.spark.graphx.{EdgeDirection, VertexId}
import org.apache.spark.graphx.stepped.Cell
import org.apache.spark.rdd.RDD
import superstep.Wire
import superstep.algorithms.{Algorithm, Run}

// The programs of bench/spark-programs.ts, as one writes them for GraphX's own Pregel.

object Distances extends Algorithm {
  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val source = run.params.get("source").asLong
    val start = run.input.weighted.mapVertices((id, _) => if (id == source) 0.0 else Double.PositiveInfinity)
    run.inLibrary(start.pregel(Double.PositiveInfinity, activeDirection = EdgeDirection.Out)(
      (_, distance, message) => math.min(distance, message),
      t => if (t.srcAttr + t.attr < t.dstAttr) Iterator((t.dstId, t.srcAttr + t.attr)) else Iterator.empty,
      math.min)).vertices.mapValues(Cell(null, _))
  }
}

object Routes extends Algorithm {
  private final case class Route(distance: Double, via: VertexId)

  private def better(a: Route, b: Route): Route =
    if (b.distance < a.distance || (b.distance == a.distance && b.via < a.via)) b else a

  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val source = run.params.get("source").asLong
    val none = Route(Double.PositiveInfinity, -1)
    val start = run.input.weighted.mapVertices((id, _) => if (id == source) Route(0, -1) else none)
    val routes = run.inLibrary(start.pregel(none, activeDirection = EdgeDirection.Out)(
      (_, route, message) => better(route, message),
      t => {
        val distance = t.srcAttr.distance + t.attr
        if (distance < t.dstAttr.distance) Iterator((t.dstId, Route(distance, t.srcId))) else Iterator.empty
      },
      better))
    routes.vertices.mapValues(route => Cell(null, Wire.record(Seq("distance" -> route.distance, "via" -> route.via))))
  }
}
