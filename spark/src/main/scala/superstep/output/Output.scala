package superstep.output

import org.apache.hadoop.fs.Path
import org.apache.spark.SparkContext
import org.apache.spark.broadcast.Broadcast
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.{Row, SparkSession}
import org.apache.spark.sql.types.{BooleanType, DataType, DoubleType, LongType, StringType, StructField, StructType}
import org.graalvm.polyglot.Value
import superstep.{Causes, JobFailure}
import superstep.input.IdKind
import superstep.js.JsRuntime

/** A folder that the executors write the result into. JavaScript lays out the cells, as it does for a local run. */
final class Output(sc: SparkContext, location: String, verbatim: Boolean) {
  try {
    val path = new Path(location)
    if (path.getFileSystem(sc.hadoopConfiguration).exists(path))
      throw JobFailure("it exists already, and Spark writes a new folder.")
  } catch { case error: Exception => throw JobFailure(s"Cannot write $location: ${Causes(error).last.getMessage}") }

  /** `rows` are the wire forms of each id and value, in order. */
  def write(rows: RDD[(Any, Any)], kind: IdKind, js: Broadcast[JsRuntime]): Unit = {
    val shapes = Output.perPartition(rows, js) { (api, own) =>
      for ((_, value) <- own) api.invokeMember("measure", value)
      api.invokeMember("shape").asString
    }
    if (location.stripSuffix("/").endsWith(".parquet")) Output.writeParquet(rows, shapes, kind, js, location)
    else Output.writeCsv(rows, shapes, verbatim, js, location)
  }
}

object Output {
  private val types: Map[String, DataType] = Map("number" -> DoubleType, "boolean" -> BooleanType, "text" -> StringType)

  /** The distinct results, as a JSON list. */
  private def perPartition(
      rows: RDD[(Any, Any)], js: Broadcast[JsRuntime])(json: (Value, Iterator[(Any, Any)]) => String): String =
    rows.mapPartitions(own => Iterator(js.value.use(json(_, own)))).collect().distinct.mkString("[", ",", "]")

  private def inGroups[Item](rows: Iterator[(Any, Any)], js: Broadcast[JsRuntime], shapes: String)(
      call: (Value, Any, Any) => Item): Iterator[Item] =
    rows.grouped(4096).flatMap { group =>
      js.value.use { api =>
        val table = api.invokeMember("table", shapes)
        group.map { case (id, value) => call(table, id, value) }
      }
    }

  /** Each part starts with the header. */
  private def writeCsv(
      rows: RDD[(Any, Any)], shapes: String, verbatim: Boolean, js: Broadcast[JsRuntime], location: String): Unit =
    rows.mapPartitions { own =>
      val header = js.value.use(_.invokeMember("table", shapes).invokeMember("header", verbatim).asString)
      Iterator(header) ++ inGroups(own, js, shapes)(_.invokeMember("line", _, _, verbatim).asString)
    }.saveAsTextFile(location)

  private def writeParquet(
      rows: RDD[(Any, Any)], shapes: String, kind: IdKind, js: Broadcast[JsRuntime], location: String): Unit = {
    val columns = js.value.use { api =>
      elementsOf(api.invokeMember("table", shapes).getMember("columns"))
        .map(column => StructField(column.getMember("name").asString, types(column.getMember("type").asString)))
    }
    val table = rows.mapPartitions(inGroups(_, js, shapes) { (table, id, value) =>
      val cells = elementsOf(table.invokeMember("cells", id, value))
      val rest =
        cells.tail.map(cell => if (cell.isNull) null else if (cell.isBoolean) cell.asBoolean else JsRuntime.wireOf(cell))
      Row.fromSeq((if (kind == IdKind.Text) cells.head.asString else cells.head.asString.toLong) +: rest)
    })
    val schema = StructType(StructField("id", if (kind == IdKind.Text) StringType else LongType) +: columns)
    SparkSession.builder().config(rows.sparkContext.getConf).getOrCreate().createDataFrame(table, schema)
      .write.parquet(location)
  }

  private def elementsOf(array: Value): Seq[Value] = (0L until array.getArraySize).map(array.getArrayElement)
}
