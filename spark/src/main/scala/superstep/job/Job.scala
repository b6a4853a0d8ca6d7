package superstep.job

import java.lang.management.ManagementFactory
import java.util.Base64

import scala.reflect.ClassTag

import com.fasterxml.jackson.databind.JsonNode
import org.apache.spark.{GraphXSettings, SparkContext}
import org.apache.spark.broadcast.Broadcast
import org.apache.spark.graphx.{Graph, PartitionStrategy, VertexId}
import org.apache.spark.graphx.stepped.{Cell, Placement, Program, Supersteps}
import org.apache.spark.rdd.RDD
import superstep.{Causes, Wire}
import superstep.algorithms.{Algorithm, Run}
import superstep.input.{BadLine, Input, Layout, Records, Source}
import superstep.js.{JsRuntime, JsCode}
import superstep.output.Output

final case class Location(name: String, path: String)

/** `ids` are texts that may name vertices. `partitions` is 0 where the size of the input decides. */
final case class Request(
    edges: Location, vertices: Option[Location], output: Option[String], verbatim: Boolean, ids: Seq[String],
    partitions: Int, strategy: String, checkpointInterval: Int, isRecorded: Boolean)

final case class Plan(algorithm: String, params: JsonNode, js: JsCode, watched: Seq[String])

/** One run. The command decides whatever needs no pass over the data, so that both kinds of run decide alike. */
final class Job(sc: SparkContext, request: Request, channel: Channel, watcher: Watcher, checkpoints: Checkpoints) {
  private val bytesPerPartition = 64L << 20

  def run(): Unit = {
    val (started, cpuBefore) = (System.nanoTime(), cpuNanos)
    val output = request.output.map(new Output(sc, _, request.verbatim))
    val sources = (request.edges +: request.vertices.toSeq).map(file => Source.open(sc, file.name, file.path))
    channel.send("heads", "heads" -> sources.map(source =>
      Map("format" -> source.format, "base64" -> Base64.getEncoder.encodeToString(source.head))))
    // The command answers with null where it has found a fault.
    for (layout <- Option(channel.receive[Layout]())) {
      val records = new Records(layout, sources.head, sources.lift(1))
      try compute(records, output)
      catch {
        case error: Exception =>
          throw Causes(error).collectFirst { case bad: BadLine => records.explain(bad) }.getOrElse(error)
      }
    }
    channel.send(
      "done", "spark" -> sc.version, "seconds" -> (System.nanoTime() - started) / 1e9,
      "driverCpuSeconds" -> (cpuNanos - cpuBefore) / 1e9)
  }

  private def compute(records: Records, output: Option[Output]): Unit = {
    val survey = records.survey(request.ids.toSet)
    channel.send(
      "survey", "idKind" -> survey.kind.label, "found" -> survey.found, "probed" -> survey.probed,
      "hasNegativeWeight" -> (survey.lightest < 0), "hasEmptyWeight" -> survey.hasEmptyWeight)
    for (plan <- Option(channel.receive[Plan]())) {
      val partitions =
        if (request.partitions > 0) request.partitions else (records.edgeSource.bytes / bytesPerPartition).toInt.max(4)
      val run =
        new Planned(new Input(records, survey, partitions, PartitionStrategy.fromString(request.strategy)), plan)
      val values =
        if (survey.rows == 0) sc.parallelize(Seq.empty[(VertexId, Cell)], 1) else Algorithm.named(plan.algorithm)(run)
      val kind = survey.kind
      val rows = values.sortByKey().map { case (id, cell) => (kind.toWire(id, cell.name), cell.value) }
      output.fold(stream(rows))(_.write(rows, kind, run.js))
    }
  }

  private def stream(rows: RDD[(Any, Any)]): Unit = {
    val texts = rows.map { case (id, value) => s"[${Wire.text(id)},${Wire.text(value)}]" }
    for (group <- texts.toLocalIterator.grouped(10000)) channel.send("rows", "rows" -> group.mkString("[", ",", "]"))
  }

  private def cpuNanos: Long =
    ManagementFactory.getPlatformMXBean(classOf[com.sun.management.OperatingSystemMXBean]).getProcessCpuTime

  private final class Planned(val input: Input, plan: Plan) extends Run {
    def params: JsonNode = plan.params
    def isRecorded: Boolean = request.isRecorded
    lazy val js: Broadcast[JsRuntime] = sc.broadcast(new JsRuntime(plan.js))
    lazy val checkpointInterval: Option[Int] =
      Option.when(checkpoints.prepare(sc, request.output.getOrElse(request.edges.path)))(request.checkpointInterval)

    def inLibrary[Result](body: => Result): Result = {
      GraphXSettings.setPregelCheckpointInterval(sc, checkpointInterval.getOrElse(-1))
      watcher.inLibrary(body)
    }

    def supersteps[ED: ClassTag](graph: Graph[Cell, ED], program: Program[ED]): RDD[(VertexId, Cell)] = {
      val watched = input.vertexIds(plan.watched)
      if (isRecorded) channel.send("placement", "placement" -> Placement.of(graph))
      val reporter = new StepReporter(channel, program, watched, isRecorded)
      Supersteps.run(graph, program, checkpointInterval, watched.toSet)(reporter.report)
    }
  }
}
