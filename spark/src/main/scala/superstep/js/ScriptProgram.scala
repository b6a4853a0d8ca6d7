package superstep.js

import scala.collection.mutable

import org.apache.spark.broadcast.Broadcast
import org.apache.spark.graphx.{EdgeContext, VertexId}
import org.apache.spark.graphx.stepped.{Cell, Program, Rules, Session}
import org.graalvm.polyglot.Value
import superstep.input.IdKind

/** A definePregel program. Its values and messages are wire values. */
final class ScriptProgram[ED](js: Broadcast[JsRuntime], kind: IdKind, val rules: Rules) extends Program[ED] {
  def session[Result](superstep: Int, partition: Int)(use: Session[ED] => Result): Result = js.value.use { api =>
    api.invokeMember("begin", superstep, partition)
    use(new ScriptSession[ED](api, kind))
  }
}

/** Each vertex of a task gets a slot in JavaScript, so its value is decoded once and its messages merge there. */
private final class ScriptSession[ED](api: Value, kind: IdKind) extends Session[ED] {
  private val Seq(applyAt, place, sendAlong, post, countAt, takeAt) =
    Seq("vprog", "place", "send", "post", "count", "take").map(api.getMember): @unchecked
  private val slots = mutable.LongMap.empty[Int]
  private val filled = mutable.BitSet.empty

  def vprog(id: VertexId, cell: Cell, message: Option[Any], total: Double): Any =
    JsRuntime.wireOf(applyAt.execute(kind.toWire(id, cell.name), cell.value, message.orNull))

  def send(edge: EdgeContext[Cell, ED, _]): Unit =
    sendAlong.executeVoid(slotOf(edge.srcId, edge.srcAttr), slotOf(edge.dstId, edge.dstAttr), edge.attr)

  def receive(id: VertexId, cell: Cell, message: Any): Unit =
    post.executeVoid(slotOf(id, cell.copy(value = null)), message)

  def drain(visit: (VertexId, Int, Any) => Unit): Unit = slots.foreachEntry { (id, slot) =>
    val count = countAt.execute(slot).asInt
    if (count > 0) visit(id, count, JsRuntime.wireOf(takeAt.execute(slot)))
  }

  override def logs: Seq[String] = api.invokeMember("logs").asString.linesIterator.toList

  /** With `tripletFields`, a vertex may come first on the side that has no value, and only later with one. */
  private def slotOf(id: VertexId, cell: Cell): Int = {
    val known = slots.size
    val slot = slots.getOrElseUpdate(id, known)
    if (cell == null) { if (slot == known) place.executeVoid(slot, kind.toWire(id, null), null) }
    else if (filled.add(slot)) place.executeVoid(slot, kind.toWire(id, cell.name), cell.value)
    slot
  }
}
