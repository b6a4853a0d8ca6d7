package superstep.oracle

import org.apache.spark.graphx.Edge
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.functions.{array, col, struct, timestamp_seconds}
import superstep.LocalSpark

/** Spark's side of round-trips.spark.test.ts: it writes `edges.json` in its own ways, and reads what the command wrote. */
object RoundTrips {
  def main(args: Array[String]): Unit = LocalSpark.run("superstep-round-trips", 2) { sc =>
    val spark = SparkSession.builder().config(sc.getConf).getOrCreate()
    def in(name: String): String = s"${args(0)}/$name"

    val edges = spark.read.schema("src STRING, dst STRING, weight DOUBLE, year INT").json(in("edges.json")).repartition(3)
    edges.write.csv(in("csv"))
    edges.write.option("header", true).option("compression", "gzip").csv(in("csv-header"))
    edges.write.json(in("json"))
    edges.write.parquet(in("parquet"))
    edges.write.partitionBy("year").csv(in("csv-by-year"))
    edges.write.partitionBy("year").option("header", true).csv(in("csv-header-by-year"))
    edges.write.partitionBy("year").json(in("json-by-year"))
    edges.write.partitionBy("year").parquet(in("parquet-by-year"))
    edges.write.partitionBy("src").parquet(in("parquet-by-source"))
    edges.filter(col("src").endsWith("7")).write.partitionBy("src").parquet(in("parquet-by-code"))
    edges.withColumn("at", timestamp_seconds(col("year") * 3600)).withColumn("more", struct(array("year").as("years")))
      .write.parquet(in("parquet-nested"))
    sc.parallelize(Seq(Edge(1, 2, 0.5), Edge(2, 3, 4.0)), 3).saveAsTextFile(in("edge-objects"))
    sc.parallelize(Seq((1, 2), (2, 3)), 1).saveAsTextFile(in("tuples"))

    val ours = Map(
      "csv" -> spark.read.option("header", true).option("inferSchema", true).option("escape", "\"").csv(in("ours.csv")),
      "json" -> spark.read.option("multiLine", true).json(in("ours.json")),
      "parquet" -> spark.read.parquet(in("ours.parquet")))
    for ((format, table) <- ours) table.coalesce(1).write.json(in(s"read-$format"))
  }
}
