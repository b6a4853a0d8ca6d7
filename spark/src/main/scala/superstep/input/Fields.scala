package superstep.input

import org.apache.spark.rdd.RDD
import superstep.Wire

/** Reads the further columns of a table, each as the one type that all its cells have: see typed-field.ts. */
final class Fields private (readers: Seq[(Field, String => Any)]) extends Serializable {
  def of(cells: Array[String]): Seq[(String, Any)] = readers.map { case (field, read) =>
    field.name -> cells.lift(field.column).filter(_.nonEmpty).fold[Any](Wire.nothing)(read)
  }
}

object Fields {
  // What a column cannot be, or has, as bits.
  private val NoNumber = 1
  private val NoCommaNumber = 2
  private val NoInteger = 4
  private val NoBoolean = 8
  private val HasComma = 16

  def apply(source: Source, layout: TableLayout, rows: RDD[Array[String]]): Fields = {
    val (columns, separator) = (layout.fields.map(_.column), layout.separator)
    val either = (a: Seq[Int], b: Seq[Int]) => a.lazyZip(b).map(_ | _)
    val found =
      if (columns.isEmpty) Nil
      else rows.map(cells => columns.map(c => bitsOf(cells.lift(c).getOrElse(""), separator)))
        .fold(columns.map(_ => 0))(either)
    new Fields(layout.fields.lazyZip(found).map { (field, bits) =>
      field -> readerOf(if (field.isText) Some(CellKind.Text) else source.kindOf(field.column), bits)
    })
  }

  private def bitsOf(cell: String, separator: String): Int = {
    def unless(holds: Boolean, bit: Int): Int = if (holds || cell.isEmpty) 0 else bit
    unless(exactNumber(cell, decimalComma = false).isDefined, NoNumber) |
      unless(exactNumber(cell, decimalComma = true).isDefined, NoCommaNumber) |
      unless(Numbers.isPlainInteger(cell), NoInteger) |
      unless(cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"), NoBoolean) |
      unless(separator == "," || !Numbers.hasDecimalComma(cell, separator), HasComma)
  }

  private def readerOf(kind: Option[CellKind], bits: Int): String => Any = {
    val decimalComma = (bits & HasComma) != 0
    if (kind.contains(CellKind.Text)) Wire.string
    else if (kind.contains(CellKind.Number)) _.toDouble
    else if ((bits & (if (decimalComma) NoCommaNumber else NoNumber)) == 0) exactNumber(_, decimalComma).get
    else if ((bits & NoInteger) == 0) Wire.bigint
    else if ((bits & NoBoolean) == 0) _.equalsIgnoreCase("true").toString
    else Wire.string
  }

  private val leadingZero = """[+-]?0\d""".r

  /** Nothing for what a number would spoil: the zeros of a code, or the digits of a long integer. */
  private def exactNumber(cell: String, decimalComma: Boolean): Option[Double] =
    if (leadingZero.findPrefixOf(cell).isDefined) None
    else if (cell == "Infinity" || cell == "-Infinity") Some(cell.toDouble)
    else Numbers.parse(cell, decimalComma)
      .filterNot(_.abs > Numbers.maxSafeInteger.toDouble && Numbers.isPlainInteger(cell))
}
