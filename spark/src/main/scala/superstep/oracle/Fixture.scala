package superstep.oracle

import scala.collection.mutable
import scala.util.Random

import org.apache.spark.SparkContext
import org.apache.spark.graphx.{Edge, Graph, VertexId}
import org.apache.spark.rdd.RDD

/**
 * A seeded graph with a sink, an isolated vertex, self loops, parallel and opposite edges, a chain of cycles, a vertex
 * listed twice and one not listed. An edge's value is its place in the list, from 1, so the value names the edge.
 */
final class Fixture(val name: String, seed: Int, ids: Seq[VertexId], numRandomEdges: Int, planted: (Long, Long)*)(
    implicit val sc: SparkContext) {
  private val random = new Random(seed)
  private val core = ids.dropRight(8)
  private val chain = ids.takeRight(8).take(6).sorted
  private val sink = ids(ids.size - 2)
  private def anyOfCore(): VertexId = core(random.nextInt(core.size))

  val edgeList: Seq[Edge[Int]] = {
    val (a, b, c) = (core(0), core(1), core(2))
    val awkward = Seq(a -> a, b -> b, b -> b, a -> b, a -> b, a -> b, b -> a, b -> c, c -> a, a -> sink, c -> sink)
    val cycles = chain.zip(chain.tail) ++ chain.grouped(2).map(pair => pair(1) -> pair(0))
    val drawn = Seq.tabulate(numRandomEdges)(i => core(i % core.size) -> anyOfCore())
    val ends = random.shuffle(awkward ++ cycles ++ drawn ++ planted)
    ends.zipWithIndex.map { case ((src, dst), i) => Edge(src, dst, i + 1) }
  }

  val vertexList: Seq[(VertexId, Int)] =
    (core(3) +: random.shuffle(ids.filter(_ != core(4)))).map(_ -> random.nextInt(20))

  /** Rows to join with: half of the vertices, one of them twice, and an id that the graph lacks. */
  val pairList: Seq[(VertexId, Int)] =
    (Seq(core(0), core(0), 999L) ++ random.shuffle(ids.tail).take(ids.size / 2)).zipWithIndex

  val sources: Seq[VertexId] = Seq(core(0), chain(2), sink)

  /** Source, destination and copies. A vertex's edges have distinct powers of two as copies, so no vote can tie. */
  val ballotList: Seq[(VertexId, VertexId, Int)] = {
    val taken = mutable.Set.empty[(VertexId, Int)]
    edgeList.filter(e => e.srcId != e.dstId).flatMap { e =>
      Seq(1, 2, 4, 8).find(copies => !taken(e.srcId -> copies) && !taken(e.dstId -> copies)).map { copies =>
        taken ++= Seq(e.srcId -> copies, e.dstId -> copies)
        (e.srcId, e.dstId, copies)
      }
    }
  }

  // Each call builds afresh: GraphX updates a graph's replicas in place, so cases must not share one.
  def vertices: RDD[(VertexId, Int)] = sc.parallelize(vertexList, 2)
  def edges(slices: Int = 3): RDD[Edge[Int]] = sc.parallelize(edgeList, slices)
  def pairs: RDD[(VertexId, Int)] = sc.parallelize(pairList, 3)
  def graph: Graph[Int, Int] = Graph(vertices, edges(), 7)

  def describe(golden: GoldenFile): Unit = {
    golden.input("vertices")(vertexList)
    golden.input("edges")(edgeList)
    golden.input("pairs")(pairList)
    golden.input("sources")(sources)
    golden.input("ballots")(ballotList)
  }
}

object Fixture {
  def all(implicit sc: SparkContext): Seq[Fixture] = {
    val safe = (1L << 53) - 1
    // This pair's hash is the most negative Int, which has no absolute value.
    val worstHash = -1L -> 317484103L
    val signed = Seq(-safe, safe, -1L, 0L, worstHash._2, 1L << 31, -(1L << 31), -(1L << 31) - 1, 1L << 32, 8193L)
    val long = Seq(Long.MinValue, Long.MaxValue, -1L, 0L, Long.MinValue + 1, Long.MaxValue - 1, safe + 1, safe + 2)
    val random = new Random(64)
    Seq(
      new Fixture("small", 1, random.shuffle((0L to 15L).toList), 14),
      new Fixture("signed", 2, signed ++ Seq.tabulate(16)(i => random.nextLong() >> (12 + 2 * i)), 40, worstHash),
      new Fixture("long", 3, long ++ Seq.fill(8)(random.nextLong()), 16))
  }
}
