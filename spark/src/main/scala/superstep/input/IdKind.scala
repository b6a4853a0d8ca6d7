package superstep.input

import java.text.Normalizer

import org.apache.spark.graphx.VertexId
import superstep.Wire

/** A graph has the widest kind that any of its ids needs. A string id is held as its position in order, and a name. */
sealed abstract class IdKind(val label: String, val width: Int) extends Serializable {
  def toWire(id: VertexId, name: String): Any
}

object IdKind {
  case object Number extends IdKind("number", 0) {
    def toWire(id: VertexId, name: String): Any = id.toDouble
  }
  case object BigInt extends IdKind("bigint", 1) {
    def toWire(id: VertexId, name: String): Any = Wire.bigint(id.toString)
  }
  case object Text extends IdKind("string", 2) {
    def toWire(id: VertexId, name: String): Any = Wire.string(name)
  }

  def of(id: String): IdKind = (if (Numbers.isPlainInteger(id)) id.toLongOption else None) match {
    case Some(value) => if (value >= -Numbers.maxSafeInteger && value <= Numbers.maxSafeInteger) Number else BigInt
    case None => Text
  }

  def wider(a: IdKind, b: IdKind): IdKind = if (a.width < b.width) b else a

  /** Ids that differ only in how accents are encoded are one vertex. */
  def key(id: String): String = Normalizer.normalize(id, Normalizer.Form.NFC)
}
