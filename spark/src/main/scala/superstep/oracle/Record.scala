package superstep.oracle

import java.nio.file.{Files, Paths}
import java.util.concurrent.Executors

import scala.concurrent.ExecutionContext

import superstep.LocalSpark

/** Writes Spark's answers into the folder given: a file for each fixture, and one for generated graphs. */
object Record {
  // Compression only costs time on blocks this small.
  private val settings = Seq("spark.broadcast.compress" -> "false", "spark.shuffle.compress" -> "false")

  def main(args: Array[String]): Unit = {
    val folder = Files.createDirectories(Paths.get(args(0)))
    val threads = Executors.newFixedThreadPool(4)
    implicit val pool: ExecutionContext = ExecutionContext.fromExecutor(threads)
    // Three threads make three the default partition count, which the generators and the replay rely on.
    try LocalSpark.run("superstep-oracle", 3, settings: _*) { implicit sc =>
      def write(name: String)(fill: GoldenFile => Unit): Unit = {
        val golden = new GoldenFile
        golden.input("spark")(sc.version)
        fill(golden)
        Files.writeString(folder.resolve(s"$name.json"), golden.json)
        println(s"Recorded $name.json on Spark ${sc.version}")
      }
      for (fixture <- Fixture.all) write(fixture.name) { golden =>
        fixture.describe(golden)
        PlacementCases(fixture, golden)
        GraphCases(fixture, golden)
        MessageCases(fixture, golden)
        TableCases(fixture, golden)
        AlgorithmCases(fixture, golden)
      }
      write("generated")(GeneratorCases(sc, _))
    } finally threads.shutdownNow()
  }
}
