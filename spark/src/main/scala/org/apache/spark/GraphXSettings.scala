package org.apache.spark

/** Lives in Spark's package, where the settings of a running context can be changed. */
object GraphXSettings {
  def setPregelCheckpointInterval(sc: SparkContext, supersteps: Int): Unit =
    sc.conf.set("spark.graphx.pregel.checkpointInterval", supersteps.toString)
}
