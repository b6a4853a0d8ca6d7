package superstep.algorithms

import org.apache.spark.graphx.{lib, EdgeContext, EdgeDirection, Graph, TripletFields, VertexId}
import org.apache.spark.graphx.stepped.{Cell, Rules}
import org.apache.spark.rdd.RDD
import superstep.{JobFailure, Wire}

/** GraphX's library where it will do. It has no weights, probabilities or counters. The rest is page-rank.ts. */
object PageRank extends Algorithm {
  private final case class Settings(
      resetProb: Double, tol: Double, iterations: Option[Int], source: Option[VertexId], isProbability: Boolean)

  def apply(run: Run): RDD[(VertexId, Cell)] = {
    import run.params
    val settings = Settings(
      params.get("resetProb").asDouble, params.path("tol").asDouble, Option(params.get("iterations")).map(_.asInt),
      run.input.vertexIds(Option(params.get("source")).map(_.asText).toSeq).headOption,
      params.get("convention").asText == "probability")
    val (graph, isWeighted) = (run.input.weighted, params.get("weighted").asBoolean)
    val ranks =
      if (isWeighted || settings.isProbability || run.isRecorded) stepped(run, withShares(graph, isWeighted), settings)
      else Algorithm.cells(
        graph.vertices, run.inLibrary(fromLibrary(graph, settings, run.checkpointInterval)).vertices)(_.get)
    if (settings.isProbability) ranks else rescaled(ranks, settings.source.fold(graph.numVertices.toDouble)(_ => 1))
  }

  private def fromLibrary(
      graph: Graph[String, Double], settings: Settings, checkpointInterval: Option[Int]): Graph[Double, Double] = {
    import settings.{resetProb, source}
    def converged = lib.PageRank.runUntilConvergenceWithOptions(graph, settings.tol, resetProb, source)
    settings.iterations.fold(converged) { iterations =>
      // The library's fixed rounds never checkpoint, so they are run in stretches.
      val stretches = (0 until iterations).grouped(checkpointInterval.getOrElse(iterations)).map(_.size)
      val first = lib.PageRank.runWithOptions(graph, stretches.next(), resetProb, source, normalized = false)
      stretches.foldLeft(first) { (ranks, rounds) =>
        val saved = Graph(ranks.vertices.mapValues(identity[Double] _), ranks.edges.mapValues(_.attr), 0.0).cache()
        saved.checkpoint()
        saved.vertices.count()
        saved.edges.count()
        ranks.unpersist()
        lib.PageRank.runWithOptionsWithPreviousPageRank(saved, rounds, resetProb, source, false, saved)
      }
    }
  }

  private def withShares(graph: Graph[String, Double], isWeighted: Boolean): Graph[String, Double] = {
    val weighted = if (isWeighted) graph else graph.mapEdges(_ => 1.0)
    val totals = weighted.aggregateMessages[Double](edge => edge.sendToSrc(edge.attr), _ + _, TripletFields.EdgeOnly)
    weighted.outerJoinVertices(totals)((_, name, total) => (name, total.getOrElse(0.0)))
      .mapTriplets(t => if (t.srcAttr._2 > 0) t.attr / t.srcAttr._2 else 0, TripletFields.Src)
      .mapVertices((_, value) => value._1)
  }

  private def stepped(run: Run, shares: Graph[String, Double], settings: Settings): RDD[(VertexId, Cell)] =
    if (settings.iterations.isEmpty && !settings.isProbability) {
      run.supersteps(shares.mapVertices((_, name) => Cell(name, Rank(0, 0))), new UntilConvergence(settings))
        .mapValues(cell => cell.copy(value = cell.value.asInstanceOf[Rank].rank))
    } else {
      val program = new InRounds(settings, if (settings.isProbability) 1.0 / shares.numVertices else 1)
      run.supersteps(shares.mapVertices((id, name) => Cell(name, program.restartShare(id))), program)
    }

  private def rescaled(ranks: RDD[(VertexId, Cell)], wanted: Double): RDD[(VertexId, Cell)] = {
    val sum = ranks.mapPartitions(own => Iterator(own.map(_._2.value.asInstanceOf[Double]).sum)).collect().sum
    if (sum == 0) throw JobFailure("All rank has drained into sinks. Use a resetProb above 0.")
    ranks.mapValues(cell => cell.copy(value = cell.value.asInstanceOf[Double] * (wanted / sum)))
  }

  private final case class Rank(rank: Double, delta: Double)

  private final class UntilConvergence(settings: Settings) extends ScalaProgram[Rank, Double] {
    import settings.{resetProb, source}
    val rules: Rules = Rules(Some(EdgeDirection.Out), Int.MaxValue, TripletFields.Src)

    def vprog(id: VertexId, old: Rank, message: Option[Double], total: Double): Rank = {
      val sum = message.getOrElse(if (source.isEmpty) resetProb / (1 - resetProb) else 0)
      val next = if (source.contains(id) && old.rank == 0) 1 else old.rank + (1 - resetProb) * sum
      Rank(next, next - old.rank)
    }

    def send(edge: EdgeContext[Cell, Double, _], to: (VertexId, Double) => Unit): Unit = {
      val delta = valueOf(edge.srcAttr).delta
      if (delta > settings.tol) to(edge.dstId, delta * edge.attr)
    }

    def merge(a: Double, b: Double): Double = a + b

    override def toWire(value: Any): Any = value match {
      case Rank(rank, delta) => Wire.record(Seq("rank" -> rank, "delta" -> delta))
      case message => message
    }
  }

  private final class InRounds(settings: Settings, uniform: Double) extends ScalaProgram[Double, Double] {
    import settings.{iterations, resetProb}
    val rules: Rules = Rules(
      None, iterations.getOrElse(math.ceil(-40 / math.log(1 - resetProb)).toInt), TripletFields.Src,
      settles = iterations.isEmpty)

    def restartShare(id: VertexId): Double = settings.source.fold(uniform)(source => if (id == source) 1 else 0)

    def vprog(id: VertexId, old: Double, sum: Option[Double], passedOn: Double): Double =
      (if (settings.isProbability) 1 - (1 - resetProb) * passedOn else resetProb) * restartShare(id) +
        (1 - resetProb) * sum.getOrElse(0.0)

    def send(edge: EdgeContext[Cell, Double, _], to: (VertexId, Double) => Unit): Unit =
      to(edge.dstId, valueOf(edge.srcAttr) * edge.attr)
    def merge(a: Double, b: Double): Double = a + b
    override def share(message: Any): Double = message.asInstanceOf[Double]
    override def hasSettled(before: Double, after: Double): Boolean =
      (after - before).abs <= (settings.tol * uniform).max(1e-15)
  }
}
