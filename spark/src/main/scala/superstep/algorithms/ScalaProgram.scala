package superstep.algorithms

import scala.collection.mutable

import org.apache.spark.graphx.{EdgeContext, VertexId}
import org.apache.spark.graphx.stepped.{Cell, Program, Session}

/** A vertex program written in Scala. */
abstract class ScalaProgram[Value, Message] extends Program[Double] { program =>
  def vprog(id: VertexId, value: Value, message: Option[Message], total: Double): Value
  def send(edge: EdgeContext[Cell, Double, _], to: (VertexId, Message) => Unit): Unit

  /** May change `a`, which is never shared. */
  def merge(a: Message, b: Message): Message
  def hasSettled(before: Value, after: Value): Boolean = false

  protected def valueOf(cell: Cell): Value = cell.value.asInstanceOf[Value]

  def session[Result](superstep: Int, partition: Int)(use: Session[Double] => Result): Result = use(new Own)

  private final class Own extends Session[Double] {
    private final class Combined(var message: Message, var count: Int)
    private val outbox = mutable.LongMap.empty[Combined]
    private val post = (id: VertexId, message: Message) => outbox.getOrNull(id) match {
      case null => outbox.update(id, new Combined(message, 1))
      case earlier =>
        earlier.message = merge(earlier.message, message)
        earlier.count += 1
    }

    def vprog(id: VertexId, cell: Cell, message: Option[Any], total: Double): Any =
      program.vprog(id, valueOf(cell), message.asInstanceOf[Option[Message]], total)
    override def hasSettled(before: Any, after: Any): Boolean =
      program.hasSettled(before.asInstanceOf[Value], after.asInstanceOf[Value])
    def send(edge: EdgeContext[Cell, Double, _]): Unit = program.send(edge, post)
    def receive(id: VertexId, cell: Cell, message: Any): Unit = post(id, message.asInstanceOf[Message])
    def drain(visit: (VertexId, Int, Any) => Unit): Unit =
      outbox.foreachEntry((id, own) => visit(id, own.count, own.message))
  }
}
