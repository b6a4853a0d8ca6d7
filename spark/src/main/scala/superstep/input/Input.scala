package superstep.input

import scala.reflect.ClassTag

import org.apache.spark.HashPartitioner
import org.apache.spark.graphx.{Edge, Graph, PartitionStrategy, VertexId}
import org.apache.spark.graphx.stepped.Cell
import org.apache.spark.rdd.RDD
import org.apache.spark.storage.StorageLevel.MEMORY_AND_DISK
import superstep.{JobFailure, Wire}

/** Builds GraphX graphs from the records, placed as the local engine places them. */
final class Input(records: Records, survey: Survey, numPartitions: Int, strategy: PartitionStrategy) {
  val kind: IdKind = survey.kind
  val directed: Boolean = records.layout.directed
  private val partitioner = new HashPartitioner(numPartitions)
  private val sc = records.edges.sparkContext

  /** A string id stands for its position in UTF-16 order. So no two collide, and the smallest id stays the smallest. */
  private val names: Option[RDD[(VertexId, String)]] = Option.when(kind == IdKind.Text) {
    val written = records.edges.flatMap(edge => Seq(edge.source, edge.target)) +: records.vertices.map(_.keys).toSeq
    val distinct = sc.union(written).keyBy(IdKind.key).reduceByKey(partitioner, Ordering.String.min(_, _)).values
    distinct.sortBy(identity).zipWithIndex().map(_.swap).persist(MEMORY_AND_DISK)
  }

  private val positions: Option[RDD[(String, VertexId)]] =
    names.map(_.map { case (id, name) => (IdKind.key(name), id) }.partitionBy(partitioner))

  /** The vertices of ids that the survey found. */
  def vertexIds(ids: Seq[String]): Seq[VertexId] = {
    val wanted = ids.map(IdKind.key).toSet
    val found = positions.filter(_ => ids.nonEmpty).map(_.filter(entry => wanted(entry._1)).collect().toMap)
    ids.map(id => found.fold(id.toLong)(_(IdKind.key(id))))
  }

  /** Each vertex's value is its name, or null where ids are numbers. */
  def weighted: Graph[String, Double] = graph(records.edges.map(edge => ((edge.source, edge.target), edge.weight)))

  /** Each edge's row as a wire record, by the ids of its ends. */
  def edgeRows: RDD[((String, String), String)] = {
    val (fields, names) =
      (Fields(records.edgeSource, records.layout.edges, records.edges.map(_.cells)), records.layout.weightNames)
    records.edges.map(edge =>
      ((edge.source, edge.target), Wire.record(names.map(_ -> edge.weight) ++ fields.of(edge.cells))))
  }

  def graph[ED: ClassTag](written: RDD[((String, String), ED)]): Graph[String, ED] = {
    val edges = positions match {
      case None => written.map { case ((source, target), attr) => Edge(source.toLong, target.toLong, attr) }
      case Some(ids) =>
        written.map { case ((source, target), attr) => (IdKind.key(source), (IdKind.key(target), attr)) }.join(ids)
          .map { case (_, ((target, attr), source)) => (target, (source, attr)) }.join(ids)
          .map { case (_, ((source, attr), target)) => Edge(source, target, attr) }
    }
    val mirrored =
      if (records.layout.directed) edges
      else edges.flatMap(e => if (e.srcId == e.dstId) Seq(e) else Seq(e, Edge(e.dstId, e.srcId, e.attr)))
    val listed = names.orElse(records.vertices.map(_.map(row => (row._1.toLong, null: String))))
    val vertices = listed.getOrElse(sc.emptyRDD[(VertexId, String)]).partitionBy(partitioner)
    Graph(vertices, Input.place(mirrored, strategy, partitioner), null: String, MEMORY_AND_DISK, MEMORY_AND_DISK)
  }

  /** Gives each vertex its row of the vertex table, as a wire record. */
  def withRows[ED](graph: Graph[String, ED]): RDD[(VertexId, Cell)] = records.vertices match {
    case None => graph.vertices.mapValues(Cell(_, "{}"))
    case Some(rows) =>
      val (source, layout) = (records.vertexSource.get, records.layout.vertices.get)
      val (fields, file) = (Fields(source, layout.table, rows.values), source.name)
      val distinct = rows.map { case (id, cells) => (IdKind.key(id), cells) }.reduceByKey(partitioner, (a, b) => {
        if (a.patch(layout.id, Nil, 1).sameElements(b.patch(layout.id, Nil, 1))) a
        else throw JobFailure(s"""$file: vertex "${a(layout.id)}" has two rows, with different values.""")
      })
      val byId = positions.fold(distinct.map { case (id, cells) => (id.toLong, cells) })(_.join(distinct).values)
      graph.vertices.leftJoin(byId)((_, name, cells) =>
        Cell(name, Wire.record(fields.of(cells.getOrElse(Array.empty)))))
  }
}

object Input {
  /** Edges are shuffled as columns, which costs far less than an object each. */
  private def place[ED: ClassTag](
      edges: RDD[Edge[ED]], strategy: PartitionStrategy, partitioner: HashPartitioner): RDD[Edge[ED]] = {
    val count = partitioner.numPartitions
    val blocks = edges.mapPartitions(_.grouped(1 << 17).flatMap { group =>
      val placed = group.groupBy(edge => Math.floorMod(strategy.getPartition(edge.srcId, edge.dstId, count), count))
      placed.iterator.map { case (to, own) =>
        (to, (own.map(_.srcId).toArray, own.map(_.dstId).toArray, own.map(_.attr).toArray))
      }
    })
    blocks.partitionBy(partitioner).flatMap { case (_, (sources, targets, attrs)) =>
      sources.indices.iterator.map(i => Edge(sources(i), targets(i), attrs(i)))
    }
  }
}
