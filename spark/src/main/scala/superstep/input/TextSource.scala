package superstep.input

import java.nio.ByteBuffer
import java.nio.charset.{CharacterCodingException, Charset, StandardCharsets}

import scala.reflect.ClassTag
import scala.util.Using

import org.apache.hadoop.fs.{FileStatus, Path}
import org.apache.hadoop.io.{LongWritable, Text}
import org.apache.hadoop.io.compress.CompressionCodecFactory
import org.apache.hadoop.mapred.{FileSplit, JobConf, TextInputFormat}
import org.apache.spark.SparkContext
import org.apache.spark.rdd.{HadoopRDD, RDD}
import superstep.JobFailure

/** Hadoop's own listing would take commas and brackets in a path for a list and a pattern. */
final class LiteralTextInput extends TextInputFormat {
  override def listStatus(job: JobConf): Array[FileStatus] =
    Source.filesOf(new Path(new String(job.getRaw(LiteralTextInput.key).split(' ').map(_.toInt.toChar))), job).toArray
}

object LiteralTextInput {
  private val key = "superstep.input"

  /** As character codes, because Hadoop expands `${…}` in its settings. */
  def setPath(job: JobConf, path: Path): Unit = job.set(key, path.toString.map(_.toInt).mkString(" "))
}

/** A split knows how many lines it has read, but not how many came before it. */
final case class BadLine(
    source: String, file: String, splitStart: Long, lineInSplit: Long, reason: String, text: String)
    extends Exception(reason)

final class TextSource(sc: SparkContext, val name: String, path: Path, files: Seq[FileStatus]) extends Source {
  def format: String = "text"
  def bytes: Long = files.map(_.getLen).sum

  /** The first part with more than a line. An empty partition may be written as a part with only the header. */
  private val lead: Path = files.iterator.map(_.getPath).find(startOf(_).dropRight(2).contains('\n'.toByte))
    .getOrElse(files.head.getPath)

  /** A local run decides from 500 rows, so long rows or a long comment take a longer head. */
  val head: Array[Byte] = Some(startOf(lead)).filter(TextSource.hasSample).getOrElse(startOf(lead, TextSource.sampleBytes))

  private def startOf(first: Path, limit: Int = TextSource.headBytes): Array[Byte] = {
    val codec = Option(new CompressionCodecFactory(sc.hadoopConfiguration).getCodec(first))
    val stream = first.getFileSystem(sc.hadoopConfiguration).open(first)
    val start = Using.resource(codec.fold[java.io.InputStream](stream)(_.createInputStream(stream)))(
      _.readNBytes(limit))
    if (start.length < limit) start
    else start.take(start.lastIndexWhere(byte => byte == '\n' || byte == '\r') + 1)
  }

  private lazy val lines = {
    val job = new JobConf(sc.hadoopConfiguration)
    LiteralTextInput.setPath(job, path)
    val splits = if (bytes < TextSource.headBytes) 1 else sc.defaultParallelism
    sc.hadoopRDD(job, classOf[LiteralTextInput], classOf[LongWritable], classOf[Text], splits)
      .asInstanceOf[HadoopRDD[LongWritable, Text]]
  }

  def rows[Item: ClassTag](layout: TableLayout)(read: Array[String] => Item): RDD[Item] = {
    val (source, firstFile) = (name, lead.toString)
    lines.mapPartitionsWithInputSplit { (split, records) =>
      val (file, start) = TextSource.placeOf(split)
      val skipped = if (file == firstFile && start == 0) layout.topLines else 0
      val splitter = new RowSplitter(layout)
      var line = 0L
      records.flatMap { case (_, record) =>
        line += 1
        val text = TextSource.decode(record)
        try if (line <= skipped) None else splitter.cellsOf(text).map(read)
        catch { case BadRow(reason) => throw BadLine(source, file, start, line, reason, text.take(61)) }
      }
    }
  }

  /** Counts the lines before the bad one, which takes another pass. */
  def explain(bad: BadLine): JobFailure = {
    val (file, splitStart) = (bad.file, bad.splitStart)
    val before = lines.mapPartitionsWithInputSplit { (split, records) =>
      val (own, start) = TextSource.placeOf(split)
      if (own == file && start < splitStart) records.map(_ => 1) else Iterator.empty
    }.count()
    val place = if (files.size == 1) name else s"$name/${new Path(file).getName}"
    val excerpt = if (bad.text.length > 60) s"${bad.text.take(60)}…" else bad.text
    JobFailure(s"$place, line ${before + bad.lineInSplit}: ${bad.reason}\n  $excerpt")
  }
}

object TextSource {
  private val headBytes = 1 << 18
  private val sampleBytes = 1 << 22

  private def hasSample(head: Array[Byte]): Boolean =
    new String(head, StandardCharsets.ISO_8859_1).linesIterator.map(_.trim)
      .count(line => line.nonEmpty && !"#%".contains(line.head)) > 500

  private def placeOf(split: Any): (String, Long) = {
    val part = split.asInstanceOf[FileSplit]
    (part.getPath.toString, part.getStart)
  }

  private def decode(record: Text): String = {
    val text = new String(record.getBytes, 0, record.getLength, StandardCharsets.UTF_8)
    if (text.indexOf(0xfffd) < 0) text
    else
      try StandardCharsets.UTF_8.newDecoder.decode(ByteBuffer.wrap(record.getBytes, 0, record.getLength)).toString
      catch {
        case _: CharacterCodingException =>
          new String(record.getBytes, 0, record.getLength, Charset.forName("windows-1252"))
      }
  }
}
