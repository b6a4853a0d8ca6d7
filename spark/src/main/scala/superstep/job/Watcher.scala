package superstep.job

import java.util.concurrent.atomic.AtomicInteger

import org.apache.logging.log4j.{Level, LogManager}
import org.apache.logging.log4j.core.{LogEvent, Logger}
import org.apache.logging.log4j.core.appender.AbstractAppender
import org.apache.logging.log4j.core.config.{Configurator, Property}
import org.apache.spark.SparkContext
import org.apache.spark.scheduler.{SparkListener, SparkListenerExecutorRemoved}

/** Passes on what Spark tells only its log and its listeners: the library's progress, and trouble in the cluster. */
final class Watcher(channel: Channel) {
  @volatile var reasonForEnd: Option[String] = None
  @volatile private var isStarved = false
  private val supersteps = new AtomicInteger

  /** The library reports no progress of its own, but logs a line after each superstep. */
  def inLibrary[Result](body: => Result): Result = {
    supersteps.set(0)
    body
  }

  def watch(sc: SparkContext): Unit = {
    for (name <- Seq("Pregel", "lib.PageRank")) listen(s"org.apache.spark.graphx.$name", Level.INFO) { line =>
      if (line.contains("finished iteration")) channel.send("progress", "superstep" -> supersteps.incrementAndGet())
    }
    listen("org.apache.spark.scheduler.TaskSchedulerImpl", Level.WARN) { line =>
      if (line.startsWith("Initial job has not accepted any resources") && !isStarved) {
        isStarved = true
        val causes = "It may be busy, or have less memory or fewer cores than the job asks for."
        channel.send("warning", "text" -> s"The cluster has given this job no executor yet. $causes")
      }
    }
    listen("org.apache.spark.scheduler.cluster.StandaloneSchedulerBackend", Level.ERROR) { line =>
      reasonForEnd = Some(line)
    }
    sc.addSparkListener(new SparkListener {
      override def onExecutorRemoved(removed: SparkListenerExecutorRemoved): Unit =
        channel.send(
          "lost",  "executor" -> removed.executorId, "reason" -> removed.reason.linesIterator.take(1).mkString)
    })
  }

  private def listen(name: String, level: Level)(onLine: String => Unit): Unit = {
    val appender = new AbstractAppender(s"superstep $name", null, null, true, Property.EMPTY_ARRAY) {
      def append(event: LogEvent): Unit = onLine(event.getMessage.getFormattedMessage)
    }
    appender.start()
    Configurator.setLevel(name, level)
    LogManager.getLogger(name).asInstanceOf[Logger].addAppender(appender)
  }
}
