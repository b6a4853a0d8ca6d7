package org.apache.spark.graphx.stepped

import scala.annotation.tailrec
import scala.reflect.ClassTag

import org.apache.spark.{HashPartitioner, TaskContext}
import org.apache.spark.graphx.{Graph, VertexId}
import org.apache.spark.graphx.impl.{EdgePartition, GraphImpl, ShippableVertexPartition}
import org.apache.spark.rdd.RDD
import org.apache.spark.storage.StorageLevel

/**
 * Pregel on GraphX's own partitions, routing tables and edge scans, which is why it lives in GraphX's package. Unlike
 * `Pregel.apply`, it gives a program a whole partition at a time, merges in a fixed order and counts its work.
 */
object Supersteps {
  /** The graph must have as many vertex partitions as edge partitions. */
  def run[ED: ClassTag](
      graph: Graph[Cell, ED], program: Program[ED], checkpointInterval: Option[Int], watched: Set[VertexId])(
      onStep: Step => Unit): RDD[(VertexId, Cell)] = {
    val numPartitions = graph.vertices.getNumPartitions
    val partitioner = new HashPartitioner(numPartitions)
    val rules = program.rules

    @tailrec def loop(
        superstep: Int, vertices: RDD[ShippableVertexPartition[Cell]], edges: RDD[EdgePartition[ED, Cell]],
        inboxes: Option[RDD[Inbox]], total: Double, stale: Seq[RDD[_]]): RDD[Owner] = {
      val phases = new Phases(program, superstep, numPartitions, watched)
      val isCheckpoint = superstep > 0 && checkpointInterval.exists(superstep % _ == 0)
      val owners = keep(applied(phases, vertices, inboxes, total), isCheckpoint)
      val mayEndNow = rules.direction.isEmpty && superstep > 0 && (rules.settles || superstep == rules.last)
      val early = if (mayEndNow) owners.map(_.report).collect().toSeq else Nil
      val hasSettled = mayEndNow && rules.settles && early.forall(_.unsettled == 0)
      if (hasSettled || (mayEndNow && superstep == rules.last)) {
        val end = if (hasSettled) "settled" else if (rules.settles) "limit" else "count"
        onStep(Step(superstep, phases.scan, early, Nil, Some(end), isCheckpoint))
        owners
      } else {
        val replicas = keep(replicated(phases, owners, edges, partitioner), isCheckpoint)
        val next = keep(merged(phases, owners, replicas, partitioner), isCheckpoint = false)
        val (applies, exchanges) = reportsOf(owners, next).unzip
        stale.foreach(_.unpersist())
        val end =
          if (rules.direction.isEmpty) None
          else if (exchanges.forall(_.merge.receivers == 0)) Some("quiet")
          else Option.when(superstep == rules.last)("limit")
        onStep(Step(superstep, phases.scan, applies, exchanges, end, isCheckpoint))
        if (end.isDefined) owners
        else loop(
          superstep + 1, owners.map(_.vertices), replicas.map(_.edges), Some(next), exchanges.map(_.merge.total).sum,
          Seq(owners, replicas, next))
      }
    }

    loop(0, graph.vertices.partitionsRDD, edgePartitionsOf(graph), None, 0, Nil).flatMap(_.vertices.iterator)
  }

  private[stepped] def edgePartitionsOf[VD, ED](graph: Graph[VD, ED]): RDD[EdgePartition[ED, VD]] =
    graph.asInstanceOf[GraphImpl[VD, ED]].replicatedVertexView.edges.partitionsRDD.map(_._2)

  private def keep[Item](rdd: RDD[Item], isCheckpoint: Boolean): RDD[Item] = {
    if (isCheckpoint) rdd.checkpoint()
    rdd.persist(StorageLevel.MEMORY_AND_DISK)
  }

  /** Reading to the end releases Spark's lock on a cached block. */
  private def sole[Item](items: Iterator[Item]): Item = items.toList.head

  private def partition: Int = TaskContext.getPartitionId()

  private def applied(
      phases: Phases[_], vertices: RDD[ShippableVertexPartition[Cell]], inboxes: Option[RDD[Inbox]],
      total: Double): RDD[Owner] =
    inboxes match {
      case None => vertices.map(phases.apply(partition, _, None, total))
      case Some(rdd) =>
        vertices.zipPartitions(rdd)((own, inbox) =>
          Iterator(phases.apply(partition, sole(own), Some(sole(inbox)), total)))
    }

  private def replicated[ED](
      phases: Phases[ED], owners: RDD[Owner], edges: RDD[EdgePartition[ED, Cell]],
      partitioner: HashPartitioner): RDD[Replicas[ED]] = {
    val shipments = owners.flatMap(phases.ship(partition, _)).partitionBy(partitioner)
    edges.zipPartitions(shipments)((own, arrived) => Iterator(phases.replicate(sole(own), arrived.map(_._2).toSeq)))
  }

  private def merged[ED](
      phases: Phases[ED], owners: RDD[Owner], replicas: RDD[Replicas[ED]], partitioner: HashPartitioner): RDD[Inbox] = {
    val blocks = replicas.flatMap(phases.send(partition, _, partitioner.getPartition(_))).partitionBy(partitioner)
    owners.zipPartitions(blocks)((own, arrived) =>
      Iterator(phases.merge(partition, sole(own).vertices, arrived.map(_._2).toSeq)))
  }

  private def reportsOf(owners: RDD[Owner], inboxes: RDD[Inbox]): Seq[(ApplyReport, Exchange)] =
    owners.zipPartitions(inboxes)((own, inbox) => Iterator((sole(own).report, sole(inbox).report))).collect().toSeq
}
