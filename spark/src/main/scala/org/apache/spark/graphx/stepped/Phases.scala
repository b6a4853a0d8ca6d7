package org.apache.spark.graphx.stepped

import scala.collection.mutable.ArrayBuffer
import scala.reflect.ClassTag

import org.apache.spark.graphx.{EdgeContext, EdgeDirection, PartitionID, VertexId}
import org.apache.spark.graphx.impl.{EdgeActiveness, EdgePartition, ShippableVertexPartition, VertexAttributeBlock}
import org.apache.spark.util.collection.BitSet

private[stepped] final case class Owner(
    vertices: ShippableVertexPartition[Cell], changed: BitSet, active: BitSet, report: ApplyReport)
private[stepped] final case class Shipment(
    from: PartitionID, values: VertexAttributeBlock[Cell], active: Array[VertexId])
private[stepped] final case class Replicas[ED](edges: EdgePartition[ED, Cell], report: ShipReport)
private[stepped] final case class MessageBlock(
    from: PartitionID, ids: Array[VertexId], counts: Array[Int], messages: Array[Any],
    reports: Option[(ShipReport, SendReport)])
private[stepped] final case class Inbox(messages: Array[Any], mask: BitSet, report: Exchange)

/** What each partition does in one superstep. */
private[stepped] final class Phases[ED: ClassTag](
    program: Program[ED], superstep: Int, numPartitions: Int, watched: Set[VertexId]) extends Serializable {
  private val rules = program.rules
  private val isFirst = superstep == 0
  private val direction = rules.direction.filter(_ => !isFirst)

  def scan: String = direction.fold("all")(_.toString.stripPrefix("EdgeDirection.").toLowerCase)

  def apply(
      partition: PartitionID, before: ShippableVertexPartition[Cell], inbox: Option[Inbox], total: Double): Owner =
    program.session(superstep, partition) { session =>
      val started = System.nanoTime()
      val active =
        if (rules.direction.isDefined) inbox.fold(before.mask)(_.mask) else if (isFirst) new BitSet(0) else before.mask
      val cells = before.values.clone()
      val changed = new BitSet(before.capacity)
      var unsettled = 0
      for (slot <- active.iterator) {
        val cell = cells(slot)
        val message = inbox.filter(_.mask.get(slot)).map(_.messages(slot))
        val after = session.vprog(before.index.getValue(slot), cell, message, total)
        if (!session.hasSettled(cell.value, after)) unsettled += 1
        if (!java.util.Objects.equals(after, cell.value)) {
          cells(slot) = cell.copy(value = after)
          changed.set(slot)
        }
      }
      val history = for (id <- watched.toSeq if before.isDefined(id); slot = before.index.getPos(id)) yield Applied(
        id, before.values(slot).value, cells(slot).value, slot < active.capacity && active.get(slot), changed.get(slot))
      val nanos = System.nanoTime() - started
      val report = ApplyReport(active.cardinality(), changed.cardinality(), unsettled, nanos, history, session.logs)
      val vertices = new ShippableVertexPartition(before.index, cells, before.mask, before.routingTable)
      Owner(vertices, changed, active, report)
    }

  def ship(partition: PartitionID, owner: Owner): Iterator[(PartitionID, Shipment)] = {
    import owner.vertices
    def only(mask: BitSet) = new ShippableVertexPartition(vertices.index, vertices.values, mask, vertices.routingTable)
    val values =
      (if (isFirst) vertices else only(owner.changed)).shipVertexAttributes(rules.fields.useSrc, rules.fields.useDst)
    val active =
      if (direction.isDefined) only(owner.active).shipVertexIds().toMap else Map.empty[PartitionID, Array[VertexId]]
    values.map { case (to, block) => (to, Shipment(partition, block, active.getOrElse(to, Array.emptyLongArray))) }
  }

  def replicate(edges: EdgePartition[ED, Cell], shipments: Seq[Shipment]): Replicas[ED] = {
    val started = System.nanoTime()
    val shipped = new Array[Int](numPartitions)
    var bytes = 0L
    for (shipment <- shipments; cell <- shipment.values.attrs) {
      shipped(shipment.from) += 1
      bytes += bytesOf(cell.value)
    }
    val updated = edges.updateVertices(shipments.iterator.flatMap(_.values.iterator))
      .withActiveSet(shipments.iterator.flatMap(_.active))
    Replicas(updated, ShipReport(shipped, bytes, System.nanoTime() - started))
  }

  def send(
      partition: PartitionID, replicas: Replicas[ED],
      ownerOf: VertexId => PartitionID): Iterator[(PartitionID, MessageBlock)] =
    program.session(superstep, partition) { session =>
      val started = System.nanoTime()
      val (scanned, evaluated) = eachActiveEdge(replicas.edges, session.send)
      val outgoing = Array.fill(numPartitions)(ArrayBuffer.empty[(VertexId, Int, Any)])
      session.drain((id, count, message) => outgoing(ownerOf(id)) += ((id, count, message)))
      val sent = outgoing.map(_.iterator.map(_._2.toLong).sum)
      val bytes = outgoing.iterator.flatten.map(entry => bytesOf(entry._3)).sum
      val report = SendReport(
        scanned, evaluated, sent.sum, sent.sum - sent(partition), outgoing.map(_.length), bytes,
        System.nanoTime() - started, session.logs)
      outgoing.indices.iterator.filter(to => to == partition || outgoing(to).nonEmpty).map { to =>
        val (ids, counts, messages) = outgoing(to).toArray.unzip3
        (to, MessageBlock(partition, ids, counts, messages, Option.when(to == partition)((replicas.report, report))))
      }
    }

  def merge(partition: PartitionID, vertices: ShippableVertexPartition[Cell], blocks: Seq[MessageBlock]): Inbox =
    program.session(superstep, partition) { session =>
      val started = System.nanoTime()
      val counts = collection.mutable.LongMap.empty[Long]
      // In partition order, as the local engine does it. Then a task that is run again also gives the same bits.
      for (block <- blocks.sortBy(_.from); i <- block.ids.indices) {
        val id = block.ids(i)
        session.receive(id, vertices(id), block.messages(i))
        if (watched(id)) counts(id) = counts.getOrElse(id, 0L) + block.counts(i)
      }
      val (messages, mask) = (new Array[Any](vertices.capacity), new BitSet(vertices.capacity))
      session.drain { (id, _, message) =>
        val slot = vertices.index.getPos(id)
        messages(slot) = message
        mask.set(slot)
      }
      val total = mask.iterator.map(slot => program.share(messages(slot))).sum
      val history = counts.toSeq.map { case (id, count) => Received(id, messages(vertices.index.getPos(id)), count) }
      val (ship, send) = blocks.flatMap(_.reports).head
      val report = MergeReport(mask.cardinality(), total, System.nanoTime() - started, history, session.logs)
      Inbox(messages, mask, Exchange(ship, send, report))
    }

  /** Chooses a scan as GraphX does. Returns how many edges it looked at, and how many it visited. */
  private def eachActiveEdge(edges: EdgePartition[ED, Cell], visit: EdgeContext[Cell, ED, _] => Unit): (Long, Long) = {
    val needsSource = direction.exists(d => d == EdgeDirection.Out || d == EdgeDirection.Both)
    val needsTarget = direction.exists(d => d == EdgeDirection.In || d == EdgeDirection.Both)
    val activeness =
      if (needsSource) EdgeActiveness.SrcOnly
      else if (direction.contains(EdgeDirection.Either)) EdgeActiveness.Either
      else EdgeActiveness.Neither
    var (offered, evaluated) = (0L, 0L)
    val offer = (edge: EdgeContext[Cell, ED, Boolean]) => {
      offered += 1
      if (!needsTarget || edges.isActive(edge.dstId)) {
        evaluated += 1
        visit(edge)
      }
    }
    val usesIndex = needsSource && edges.numActives.getOrElse(0) < 0.8 * edges.indexSize
    if (usesIndex) edges.aggregateMessagesIndexScan[Boolean](offer, _ || _, rules.fields, activeness)
    else edges.aggregateMessagesEdgeScan[Boolean](offer, _ || _, rules.fields, activeness)
    (if (usesIndex) offered else edges.size, evaluated)
  }

  /** As the local engine counts: 4 bytes for the address, 8 for a number and 2 for a character. */
  private def bytesOf(value: Any): Long = 4 + (value match {
    case text: String => 2L * text.length
    case entries: collection.Map[_, _] => 16L * entries.size
    case fields: Product => 8L * fields.productArity
    case _ => 8L
  })
}
