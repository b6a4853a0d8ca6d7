package superstep.job

import java.util.UUID

import org.apache.hadoop.fs.Path
import org.apache.hadoop.util.ShutdownHookManager
import org.apache.spark.SparkContext

/** The folder for checkpoints, which every executor must reach. It is removed when the driver ends. */
final class Checkpoints(configured: Option[String], channel: Channel) {
  /** Without a setting, it goes beside the output or the input, since the executors reach those. */
  def prepare(sc: SparkContext, shared: String): Boolean = sc.getCheckpointDir.isDefined || {
    val parent = configured.map(new Path(_)).getOrElse {
      if (sc.isLocal) new Path(new java.io.File(sys.props("java.io.tmpdir")).toURI)
      else Option(new Path(shared).getParent).getOrElse(new Path(shared))
    }
    val folder = new Path(parent, s".superstep-checkpoints-${UUID.randomUUID}")
    try {
      val system = folder.getFileSystem(sc.hadoopConfiguration)
      // Hadoop reports some failures to make a folder only by this result.
      if (!system.mkdirs(folder)) throw new java.io.IOException("the folder cannot be made")
      // After Spark's own hook (40) has stopped the executors, and before Hadoop's (10) closes the file system.
      ShutdownHookManager.get.addShutdownHook(() => system.delete(folder, true): Unit, 20)
      sc.setCheckpointDir(folder.toString)
      true
    } catch {
      case error: java.io.IOException =>
        val fault = s"There are no checkpoints, as $parent cannot be written (${error.getMessage})."
        channel.send("warning", "text" -> s"$fault For a long run, name a folder with --conf spark.checkpoint.dir=URL.")
        false
    }
  }
}
