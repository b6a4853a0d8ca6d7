package superstep.job

import org.apache.spark.{SparkConf, SparkContext}
import superstep.{Causes, JobFailure}

/** The driver. It runs the jobs that the command sends, one after another, until its input ends. */
object Main {
  def main(args: Array[String]): Unit = {
    val channel = new Channel
    val watcher = new Watcher(channel)
    def reporting(body: => Unit): Unit =
      try body
      catch {
        case error: Throwable =>
          error.printStackTrace()
          val failure =
            Causes(error).collectFirst { case known: JobFailure => known }.getOrElse(describe(error, watcher))
          channel.send("failed", "message" -> failure.message, "stack" -> failure.scriptStack)
      }

    reporting {
      val conf = new SparkConf().setIfMissing("spark.cleaner.referenceTracking.cleanCheckpoints", "true")
      // The folder is made by `Checkpoints`, which also removes it.
      val checkpoints = new Checkpoints(conf.getOption("spark.checkpoint.dir"), channel)
      val sc = new SparkContext(conf.remove("spark.checkpoint.dir"))
      watcher.watch(sc)
      while (true) {
        val request = channel.receive[Request]()
        reporting(new Job(sc, request, channel, watcher, checkpoints).run())
        sc.cancelAllJobs()
        sc.getPersistentRDDs.values.foreach(_.unpersist())
      }
    }
    sys.exit(1)
  }

  private def describe(error: Throwable, watcher: Watcher): JobFailure = {
    val cause = Causes(error).last
    val reason =
      watcher.reasonForEnd.getOrElse(Option(cause.getMessage).fold(cause.toString)(_.linesIterator.take(1).mkString))
    val advice =
      if (cause.isInstanceOf[OutOfMemoryError]) " Raise spark.executor.memory, spark.driver.memory or --partitions."
      else ""
    JobFailure(s"Spark failed: $reason$advice")
  }
}
