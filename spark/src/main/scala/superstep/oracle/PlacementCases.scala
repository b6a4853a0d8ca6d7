package superstep.oracle

import java.nio.file.Files

import org.apache.spark.graphx._

/** Builders, and where edges and vertices end up. */
object PlacementCases {
  private val strategies = Seq("EdgePartition1D", "EdgePartition2D", "RandomVertexCut", "CanonicalRandomVertexCut")

  private object ByDifference extends PartitionStrategy {
    def getPartition(src: VertexId, dst: VertexId, n: PartitionID): PartitionID = (src % 11 - dst % 7).toInt * (n - 1)
  }

  private def placement(graph: Graph[_, Int]) = Partitions(graph.edges.map(_.attr))
  def owners(vertices: VertexRDD[_]): Seq[Bag] = Partitions(vertices.map(_._1)).map(Bag)

  def apply(f: Fixture, record: GoldenFile): Unit = {
    def tuples = f.edges().map(e => (e.srcId, e.dstId))
    record("Graph.from")(f.graph)
    record("fromEdges")(Graph.fromEdges(f.edges(), 5))
    record("fromEdgeTuples")(Graph.fromEdgeTuples(tuples, 5))
    record("fromEdgeTuples, unique")(Graph.fromEdgeTuples(tuples, 5, Some(PartitionStrategy.RandomVertexCut)))
    record("no strategy")(Seq(1, 4, 7).map(n => placement(Graph.fromEdges(f.edges(n), 0))))
    record("owners")(owners(f.graph.vertices))
    record("owners, fromEdges")(Seq(4, 7).map(n => owners(Graph.fromEdges(f.edges(n), 0).vertices)))
    record("owners, after partitionBy")(owners(f.graph.partitionBy(PartitionStrategy.EdgePartition2D, 4).vertices))
    record("custom strategy")(placement(f.graph.partitionBy(ByDifference, 5)))

    for (name <- strategies; strategy = PartitionStrategy.fromString(name)) {
      record(s"$name, same count")(placement(f.graph.partitionBy(strategy)))
      for (n <- Seq(4, 7, 9)) record(s"$name, $n partitions")(placement(f.graph.partitionBy(strategy, n)))
      // Asking the strategy itself needs no job, so it can cover many more counts.
      record(s"$name, many counts")(((1 to 17) ++ Seq(25, 30, 64, 101)).map { n =>
        f.edgeList.map(e => Math.floorMod(strategy.getPartition(e.srcId, e.dstId, n), n))
      })
    }

    val lines = f.edgeList.map(e => if (e.attr % 2 == 0) s"${e.srcId}\t${e.dstId}" else s"${e.srcId}  ${e.dstId}")
    val text = ("# A comment" +: lines.map(_ + " 2.5").patch(5, Seq("", "# Another"), 0)).mkString("", "\n", "\n")
    val file = Files.writeString(Files.createTempFile("superstep-oracle", ".txt"), text)
    file.toFile.deleteOnExit()
    def load(canonical: Boolean, n: Int) = GraphLoader.edgeListFile(f.sc, file.toUri.toString, canonical, n)
    record.input("edgeList")(text)
    record("edgeListFile")(load(canonical = false, 1))
    record("edgeListFile, canonical")(load(canonical = true, 1))
    record("edgeListFile, 3 partitions")(Bag(load(canonical = false, 3).edges.collect()))
  }
}
