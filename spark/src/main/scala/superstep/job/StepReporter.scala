package superstep.job

import org.apache.spark.graphx.VertexId
import org.apache.spark.graphx.stepped.{Program, Step}
import superstep.Wire

/** Tells the command of each superstep, and for a recorded run gives its counters and the watched vertices. */
final class StepReporter(channel: Channel, program: Program[_], watched: Seq[VertexId], isRecorded: Boolean) {
  def report(step: Step): Unit = {
    val logs =
      step.applies.flatMap(_.logs) ++ step.exchanges.flatMap(_.send.logs) ++ step.exchanges.flatMap(_.merge.logs)
    if (logs.nonEmpty) channel.send("logs", "lines" -> logs)
    if (isRecorded) channel.send("step", "step" -> counters(step), "watched" -> watched.map(history(step, _)))
    channel.send("progress", "superstep" -> step.superstep)
    if (step.end.contains("limit")) {
      val receivers = step.exchanges.map(_.merge.receivers.toLong).sum
      channel.send("limit", "superstep" -> step.superstep, "receivers" -> receivers)
    }
  }

  private def counters(step: Step): Step = step.copy(
    applies = step.applies.map(_.copy(watched = Nil, logs = Nil)),
    exchanges = step.exchanges.map(own =>
      own.copy(send = own.send.copy(logs = Nil), merge = own.merge.copy(watched = Nil, logs = Nil))))

  private def history(step: Step, id: VertexId): Map[String, Any] = {
    val applied = step.applies.flatMap(_.watched).find(_.id == id).get
    val inbox = step.exchanges.flatMap(_.merge.watched).find(_.id == id)
    Map(
      "before" -> text(applied.before), "after" -> text(applied.after), "active" -> applied.isActive,
      "changed" -> applied.isChanged,
      "inbox" -> inbox.map(own => Map("value" -> text(own.message), "count" -> own.count)))
  }

  private def text(value: Any): String = Wire.text(program.toWire(value))
}
