package superstep.oracle

import org.apache.spark.graphx._
import org.apache.spark.rdd.RDD

/** VertexRDD, EdgeRDD and the operators of any RDD. */
object TableCases {
  private def bag(rdd: RDD[_]) = Bag(Partitions(rdd).flatten)

  def apply(f: Fixture, record: GoldenFile): Unit = {
    vertexTables(f, record)
    record("edges.count")(f.graph.subgraph(epred = _.attr % 2 == 0).edges.count())
    record("edges.mapValues")(f.graph.edges.mapValues(e => e.attr + e.dstId % 10))
    record("edges.reverse")(f.graph.edges.reverse)
    plainTables(f, record)
    keyedTables(f, record)
  }

  private def vertexTables(f: Fixture, record: GoldenFile): Unit = {
    import f.pairs
    def vertices = f.graph.vertices
    def even = vertices.filter(_._2 % 2 == 0)

    record("fromPairs")((VertexRDD(pairs), PlacementCases.owners(VertexRDD(pairs))))
    record("fromPairs, merged")(VertexRDD(pairs, EdgeRDD.fromEdges[Int, Int](f.sc.emptyRDD), 0, (_: Int) + (_: Int)))
    record("vertices.filter")((even, even.count()))
    record("vertices.mapValues")((even.mapValues(_ + 1), even.mapValues((id, value) => id % 10 + value)))
    record("vertices.minus")(even.minus(pairs))
    record("vertices.diff")(even.diff(pairs))
    record("vertices.leftJoin")(even.leftJoin(pairs)((id, a, b) => (id % 10, a, b)))
    record("vertices.innerJoin")(even.innerJoin(pairs)((id, a, b) => (id % 10, a, b)))
    record("vertices.aggregateUsingIndex")(even.aggregateUsingIndex[Int](pairs, _ + _))
    record("vertices, on one index") {
      val all = vertices
      val (left, right) = (all.filter(_._2 > 4), all.filter(_._2 < 16).mapValues(value => value - value % 2))
      (left.minus(right), left.diff(right), left.leftZipJoin(right)((_, a, b) => (a, b)),
        left.innerZipJoin(right)((_, a, b) => (a, b)))
    }
    record("table to graph to table") {
      val edges = f.graph.triplets.map(t => (t.srcAttr % 5L, t.dstAttr % 5L) -> t.attr).reduceByKey(_ + _)
      val folded = Graph.fromEdges(edges.map { case ((src, dst), sum) => Edge(src, dst, sum) }, 0)
      bag(folded.aggregateMessages[Int](t => t.sendToDst(t.attr), _ + _).join(folded.outDegrees))
    }
  }

  private def plainTables(f: Fixture, record: GoldenFile): Unit = {
    import f.pairs
    def values = f.vertices.values

    record("Table.from")((Partitions(f.sc.parallelize(f.pairList, 20)), pairs.getNumPartitions))
    record("map")(Partitions(pairs.map { case (id, value) => id % 10 + value }))
    record("flatMap")(Partitions(pairs.flatMap { case (id, value) => Seq.fill(value % 3)(id) }))
    record("Table.filter")(Partitions(pairs.filter(_._2 % 2 == 1)))
    record("count, collect, first")((pairs.count(), pairs.collect(), pairs.filter(_._2 > 5).first()))
    record("take")(Seq(0, 5, 100).map(pairs.take))
    record("top")((values.top(5), pairs.top(100), pairs.top(3)(Ordering.by(-_._2))))
    record("reduce")(values.reduce(_ + _))
    record("fold")((values.fold(0)(_ max _), values.fold(100)(_ + _), values.filter(_ < 0).fold(0)(_ + _)))
    record("distinct")((bag(values.distinct()), bag(f.edges().map(e => (e.srcId, e.dstId)).distinct())))
    record("sortBy")((f.vertices.sortBy(_.swap), pairs.sortBy(_._1, ascending = false).keys))
    record("union")(Partitions(pairs.union(f.vertices)))
  }

  private def keyedTables(f: Fixture, record: GoldenFile): Unit = {
    def left = f.edges().filter(_.attr % 2 == 0).map(e => e.srcId -> e.attr)
    def right = f.pairs

    record("groupBy")(bag(right.groupBy(_._2 % 3).mapValues(Bag)))
    record("groupByKey")(bag(left.groupByKey().mapValues(Bag)))
    record("reduceByKey")(bag(left.reduceByKey(_ + _)))
    record("cogroup")(bag(left.cogroup(right).mapValues { case (a, b) => (Bag(a), Bag(b)) }))
    record("join")(bag(left.join(right)))
    record("leftOuterJoin")(bag(left.leftOuterJoin(right)))
    record("rightOuterJoin")(bag(left.rightOuterJoin(right)))
    record("fullOuterJoin")(bag(left.fullOuterJoin(right)))
  }
}
