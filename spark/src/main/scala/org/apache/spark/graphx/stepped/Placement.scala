package org.apache.spark.graphx.stepped

import org.apache.spark.graphx.Graph

/** Where a graph's edges and replicas are, by partition. */
final case class Placement(
    edges: Seq[Int], replicas: Seq[Int], vertices: Seq[Int], numReplicated: Long, maxReplicas: Int)

object Placement {
  def of[VD, ED](graph: Graph[VD, ED]): Placement = {
    val owners = graph.vertices.partitionsRDD.map { vertices =>
      val table = vertices.routingTable
      val copies = new Array[Int](vertices.capacity)
      for (partition <- 0 until table.numEdgePartitions)
        table.foreachWithinEdgePartition(partition, true, true)(id => copies(vertices.index.getPos(id)) += 1)
      (vertices.size, Array.tabulate(table.numEdgePartitions)(table.partitionSize), copies.count(_ > 0), copies.max)
    }.collect().toSeq
    val edges = Supersteps.edgePartitionsOf(graph).map(_.size).collect().toSeq
    val replicas = edges.indices.map(partition => owners.flatMap(_._2.lift(partition)).sum)
    Placement(edges, replicas, owners.map(_._1), owners.map(_._3.toLong).sum, owners.map(_._4).max)
  }
}
