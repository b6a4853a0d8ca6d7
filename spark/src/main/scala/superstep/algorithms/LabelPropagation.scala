package superstep.algorithms

import scala.collection.mutable

import org.apache.spark.graphx.{EdgeContext, TripletFields, VertexId}
import org.apache.spark.graphx.stepped.{Cell, Rules}
import org.apache.spark.rdd.RDD
import superstep.Wire
import superstep.input.IdKind

/** GraphX's own breaks a tie by the order of a hash map. Here the smallest label wins. */
object LabelPropagation extends Algorithm {
  private final case class Label(id: VertexId, name: String)
  private type Votes = mutable.HashMap[Label, Long]

  private final class Voting(kind: IdKind, iterations: Int) extends ScalaProgram[Label, Votes] {
    val rules: Rules = Rules(None, iterations, TripletFields.All)

    def send(edge: EdgeContext[Cell, Double, _], to: (VertexId, Votes) => Unit): Unit = {
      to(edge.srcId, mutable.HashMap(valueOf(edge.dstAttr) -> 1L))
      to(edge.dstId, mutable.HashMap(valueOf(edge.srcAttr) -> 1L))
    }

    def merge(votes: Votes, more: Votes): Votes = {
      more.foreachEntry((label, count) => votes(label) = votes.getOrElse(label, 0L) + count)
      votes
    }

    def vprog(id: VertexId, own: Label, votes: Option[Votes], total: Double): Label =
      votes.fold(own)(_.minBy { case (label, count) => (-count, label.id) }._1)

    override def toWire(value: Any): Any = (value: @unchecked) match {
      case Label(id, name) => kind.toWire(id, name)
      case votes: mutable.HashMap[_, _] => Wire.map(votes.toSeq.map { case (label, count) => (toWire(label), count) })
    }
  }

  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val program = new Voting(run.input.kind, run.params.get("iterations").asInt)
    val start = run.input.weighted.mapVertices((id, name) => Cell(name, Label(id, name)))
    run.supersteps(start, program).mapValues(cell => cell.copy(value = program.toWire(cell.value)))
  }
}
