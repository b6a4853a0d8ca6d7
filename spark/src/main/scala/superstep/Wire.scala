package superstep

import com.fasterxml.jackson.core.io.JsonStringEncoder

/**
 * JavaScript values as the JVM holds them: a Double for a number, and otherwise the text that
 * src/cli/spark/executor/wire.ts reads and writes.
 */
object Wire {
  val nothing = "null"

  def string(text: String): String = s""""${new String(JsonStringEncoder.getInstance.quoteAsString(text))}""""

  def bigint(digits: String): String = s"""["bigint","$digits"]"""

  def record(fields: Iterable[(String, Any)]): String =
    fields.map { case (name, value) => s"${string(name)}:${text(value)}" }.mkString("{", ",", "}")

  def map(entries: Iterable[(Any, Any)]): String =
    entries.map { case (key, value) => s",[${text(key)},${text(value)}]" }.mkString("""["map"""", "", "]")

  def text(value: Any): String = value match {
    case number: Double if !number.isFinite => s"""["number","$number"]"""
    case other => other.toString
  }
}
