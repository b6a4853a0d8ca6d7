package org.apache.spark.graphx.stepped

import org.apache.spark.graphx.VertexId

// Counters travel with the data that they describe. Accumulators would count a task that is run again twice.

final case class Applied(id: VertexId, before: Any, after: Any, isActive: Boolean, isChanged: Boolean)
final case class Received(id: VertexId, message: Any, count: Long)

final case class ApplyReport(
    active: Int, changed: Int, unsettled: Int, nanos: Long, watched: Seq[Applied], logs: Seq[String])

/** `shipped` is by the vertex partition that the values came from. */
final case class ShipReport(shipped: Array[Int], bytes: Long, nanos: Long)

/** `combined` is by the vertex partition that the messages went to. */
final case class SendReport(
    scanned: Long, evaluated: Long, messages: Long, crossing: Long, combined: Array[Int], bytes: Long, nanos: Long,
    logs: Seq[String])

final case class MergeReport(receivers: Int, total: Double, nanos: Long, watched: Seq[Received], logs: Seq[String])

/** What the edge partition and the vertex partition of one number did after `apply`. */
final case class Exchange(ship: ShipReport, send: SendReport, merge: MergeReport)

/** By partition. The last of a run of rounds has no exchange. */
final case class Step(
    superstep: Int, scan: String, applies: Seq[ApplyReport], exchanges: Seq[Exchange], end: Option[String],
    isCheckpoint: Boolean)
