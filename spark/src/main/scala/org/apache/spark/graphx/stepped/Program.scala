package org.apache.spark.graphx.stepped

import org.apache.spark.graphx.{EdgeContext, EdgeDirection, TripletFields, VertexId}

/** A vertex's value, with its id as written where ids are strings. Otherwise `name` is null. */
final case class Cell(name: String, value: Any)

/**
 * How a loop runs. With a `direction` it is Pregel. Without one it runs in rounds, in which every vertex and edge takes
 * part. `last` is the last superstep, and `settles` lets the rounds end before it.
 */
final case class Rules(direction: Option[EdgeDirection], last: Int, fields: TripletFields, settles: Boolean = false)

trait Program[ED] extends Serializable {
  def rules: Rules

  /** Lends the program's functions to one task. */
  def session[Result](superstep: Int, partition: Int)(use: Session[ED] => Result): Result

  /** Summed over all merged messages, and given to `vprog` in the next superstep. */
  def share(message: Any): Double = 0

  /** A value or a message as the command reads it. */
  def toWire(value: Any): Any = value
}

trait Session[ED] {
  /** Without a message in Pregel, this is superstep 0. */
  def vprog(id: VertexId, cell: Cell, message: Option[Any], total: Double): Any
  def hasSettled(before: Any, after: Any): Boolean = false

  /** Both of these combine messages by their target, until `drain` hands over each target's count and message. */
  def send(edge: EdgeContext[Cell, ED, _]): Unit
  def receive(id: VertexId, cell: Cell, message: Any): Unit
  def drain(visit: (VertexId, Int, Any) => Unit): Unit

  def logs: Seq[String] = Nil
}
