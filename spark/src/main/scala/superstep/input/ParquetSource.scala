package superstep.input

import java.nio.ByteBuffer
import java.nio.charset.StandardCharsets
import java.time.{Instant, LocalDateTime, ZoneOffset}
import java.time.format.DateTimeFormatter
import java.util.HexFormat

import scala.reflect.ClassTag
import scala.util.Try

import org.apache.hadoop.fs.{FileStatus, Path}
import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.{DataFrame, Row, SparkSession}
import org.apache.spark.sql.functions.to_json
import org.apache.spark.sql.types.{ArrayType, DoubleType, FloatType, MapType, StringType, StructType}
import superstep.JobFailure

final class ParquetSource(sc: SparkContext, val name: String, path: Path, files: Seq[FileStatus]) extends Source {
  private val table = {
    val session = SparkSession.builder().config(sc.getConf).getOrCreate()
    // Spark would take the folders `id=007` and `id=7` for one number.
    session.conf.set("spark.sql.sources.partitionColumnTypeInference.enabled", false)
    ParquetSource.flattened(session.read.option("mergeSchema", true).parquet(ParquetSource.literal(path)))
  }

  private def isPartition(column: Int): Boolean =
    files.head.getPath.toString.stripPrefix(path.toString).contains(s"/${table.columns(column)}=")

  def format: String = "parquet"
  def bytes: Long = files.map(_.getLen).sum

  /** As CSV, so that the command chooses columns as it does for any table. */
  def head: Array[Byte] = (table.columns +: table.take(500).map(ParquetSource.cellsOf))
    .map(_.map(cell => s""""${cell.replace("\"", "\"\"")}"""").mkString("", ",", "\n"))
      .mkString.getBytes(StandardCharsets.UTF_8)

  override def kindOf(column: Int): Option[CellKind] = Some(table.schema(column).dataType).collect {
    case _: StringType if !isPartition(column) => CellKind.Text
    case DoubleType | FloatType => CellKind.Number
  }

  def rows[Item: ClassTag](layout: TableLayout)(read: Array[String] => Item): RDD[Item] = {
    val source = name
    table.rdd.map(ParquetSource.cellsOf).filter(_.exists(_.nonEmpty)).map { cells =>
      try read(cells)
      catch { case BadRow(reason) => throw JobFailure(s"$source: $reason\n  ${cells.mkString(",").take(60)}") }
    }
  }
}

object ParquetSource {
  private def literal(path: Path): String = path.toString.replaceAll("""[\\{}\[\]*?]""", """\\$0""")

  /** A nested value is JSON text, as in a local run. */
  private def flattened(table: DataFrame): DataFrame = table.select(table.schema.map { field =>
    val column = table.col(s"`${field.name.replace("`", "``")}`")
    field.dataType match {
      case _: ArrayType | _: MapType | _: StructType => to_json(column, Map("ignoreNullFields" -> "false")).as(field.name)
      case _ => column
    }
  }: _*)

  private val isoTime = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'").withZone(ZoneOffset.UTC)

  private def textOf(time: Instant): String = isoTime.format(time).stripSuffix("T00:00:00.000Z")

  private def cellsOf(row: Row): Array[String] = Array.tabulate(row.length)(row.get(_) match {
    case null => ""
    case number: Double => textOf(number)
    case number: Float => textOf(number.toDouble)
    case number: java.math.BigDecimal => number.stripTrailingZeros.toPlainString
    case bytes: Array[Byte] => textOf(bytes)
    case time: java.sql.Timestamp => textOf(time.toInstant)
    case time: LocalDateTime => textOf(time.toInstant(ZoneOffset.UTC))
    case other => other.toString
  })

  /** As in src/formats/read/tables/parquet-values.ts: bytes that are not text are written in hexadecimal. */
  private def textOf(bytes: Array[Byte]): String =
    Try(StandardCharsets.UTF_8.newDecoder.decode(ByteBuffer.wrap(bytes)).toString).toOption
      .filterNot(_.exists(c => c.isControl && !"\t\n\r".contains(c)))
      .getOrElse(s"0x${HexFormat.of.formatHex(bytes)}")

  /** A whole number is written plainly, so that it can be an id. */
  private def textOf(number: Double): String =
    if (number.isNaN) "" else if (number.isWhole && number.abs < 1e18) number.toLong.toString else number.toString
}
