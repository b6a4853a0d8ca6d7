package superstep.input

import java.io.FileNotFoundException

import scala.reflect.ClassTag
import scala.util.Using

import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs.{FileStatus, Path}
import org.apache.spark.SparkContext
import org.apache.spark.rdd.RDD
import superstep.{Causes, JobFailure}

/** What is wrong with a row. The source adds the place. */
final case class BadRow(reason: String) extends Exception(reason)

sealed trait CellKind extends Serializable
object CellKind {
  case object Text extends CellKind
  case object Number extends CellKind
}

/** The rows of a file, or of a folder of parts, as text cells. */
trait Source {
  def name: String
  def format: String
  def bytes: Long

  /** Whole lines from the start, for the command to detect the layout in. */
  def head: Array[Byte]

  /** Where the format itself says so. */
  def kindOf(column: Int): Option[CellKind] = None

  def rows[Item: ClassTag](layout: TableLayout)(read: Array[String] => Item): RDD[Item]
}

object Source {
  /** `name` is what the user typed. The path is taken as it is, never as a pattern. */
  def open(sc: SparkContext, name: String, location: String): Source =
    try {
      val path = new Path(location)
      val files = filesOf(path, sc.hadoopConfiguration)
      refuseManagedTable(path, files, sc.hadoopConfiguration)
      refuseSeveralTables(files)
      val start = Using.resource(path.getFileSystem(sc.hadoopConfiguration).open(files.head.getPath))(_.readNBytes(4))
      if (start.sameElements("PAR1".getBytes)) new ParquetSource(sc, name, path, files)
      else if (files.exists(isInPartition(path, sc.hadoopConfiguration)))
        throw JobFailure("on Spark, only Parquet may be partitioned into folders such as year=2020.")
      else new TextSource(sc, name, path, files)
    } catch {
      case _: FileNotFoundException => throw JobFailure(s"Cannot read $name: there is no such file or folder.")
      case error: JobFailure => throw JobFailure(s"Cannot read $name: ${error.message}")
      case error: Exception => throw JobFailure(s"Cannot read $name: ${Causes(error).last.getMessage}")
    }

  /** Such a table keeps removed files on disk, and only its log says which. */
  private def refuseManagedTable(path: Path, files: Seq[FileStatus], conf: Configuration): Unit = {
    val system = path.getFileSystem(conf)
    def has(folder: String): Boolean = system.getFileStatus(path).isDirectory && system.exists(new Path(path, folder))
    val isIceberg = files.exists(_.getPath.getName.endsWith(".metadata.json"))
    for ((kind, found) <- Seq("Delta" -> has("_delta_log"), "Hudi" -> has(".hoodie"), "Iceberg" -> isIceberg) if found)
      throw JobFailure(s"$kind tables are not read on Spark. Write it as plain Parquet first.")
  }

  private val partName = """part[-.](?:[mr]-)?\d.*|\d{6}_\d+""".r

  /** A local run would choose among such files, or take one for the vertex table: see table-folder.ts. */
  private def refuseSeveralTables(files: Seq[FileStatus]): Unit = {
    val paths = files.map(_.getPath)
    val places = paths.map(_.getParent.toString.replaceAll("=[^/]*", "=")).distinct
    val stray = paths.find(path => !partName.matches(path.getName) && !path.getParent.getName.contains('='))
    if (paths.size > 1 && (places.size > 1 || stray.isDefined)) throw JobFailure(
      s"on Spark, a folder holds only the parts of one table, and this one has ${stray.getOrElse(paths.last).getName}." +
        " Name one file, and a vertex table with --vertices.")
  }

  private def isInPartition(root: Path, conf: Configuration)(file: FileStatus): Boolean =
    file.getPath.depth > root.getFileSystem(conf).makeQualified(root).depth + 1 &&
      file.getPath.getParent.getName.contains('=')

  private[input] def filesOf(path: Path, conf: Configuration): Seq[FileStatus] = {
    val system = path.getFileSystem(conf)
    def within(status: FileStatus): Seq[FileStatus] =
      if (status.isFile) Seq(status)
      else system.listStatus(status.getPath).toSeq.filterNot(_.getPath.getName.matches("(?s)[._].*"))
        .filter(s => s.isDirectory || s.getLen > 0).sortBy(_.getPath.getName).flatMap(within)
    val files = within(system.getFileStatus(path))
    if (files.isEmpty) throw JobFailure("the folder holds no data.")
    files
  }
}
