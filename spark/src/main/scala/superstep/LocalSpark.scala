package superstep

import org.apache.spark.{SparkConf, SparkContext}

/** Spark inside this process, listening on loopback only. */
object LocalSpark {
  def run[Result](name: String, threads: Int, settings: (String, String)*)(body: SparkContext => Result): Result = {
    val conf = new SparkConf(loadDefaults = false)
      .setAppName(name)
      .setMaster(s"local[$threads]")
      .set("spark.driver.host", "127.0.0.1")
      .set("spark.driver.bindAddress", "127.0.0.1")
      .set("spark.ui.enabled", "false")
      .setAll(settings)
    val sc = new SparkContext(conf)
    try body(sc)
    finally sc.stop()
  }
}
