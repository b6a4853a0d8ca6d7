package superstep.input

import org.apache.spark.rdd.RDD
import superstep.JobFailure

final case class EdgeRecord(source: String, target: String, weight: Double, cells: Array[String])

/** What one pass over the files finds. `found` are those of the wanted ids that occur, and `directions` has
  * whether each edge is called undirected. */
final case class Survey(
    kind: IdKind, rows: Long, found: Set[String], lightest: Double, directions: Set[Boolean],
    probed: Set[String] = Set.empty, hasEmptyWeight: Boolean = false) {
  def and(other: Survey): Survey = Survey(
    IdKind.wider(kind, other.kind), rows + other.rows, found ++ other.found, lightest.min(other.lightest),
    directions ++ other.directions, probed ++ other.probed, hasEmptyWeight || other.hasEmptyWeight)
}

/** The checked rows of the edge file and the vertex table. They are read again for each pass, not kept. */
final class Records(val layout: Layout, val edgeSource: Source, val vertexSource: Option[Source]) {
  val edges: RDD[EdgeRecord] = Records.edgesOf(edgeSource, layout)

  val vertices: Option[RDD[(String, Array[String])]] =
    vertexSource.zip(layout.vertices).map { case (source, own) => Records.verticesOf(source, own) }

  def survey(wanted: Set[String]): Survey = {
    val (columns, probes, weight) = (layout.directionColumns, layout.probes.toSet, layout.weight)
    val ofEdges = edges.map { edge =>
      val isUndirected = columns.exists(c => c.undirected.exists(edge.cells(c.column).equalsIgnoreCase))
      val kind = IdKind.wider(IdKind.of(edge.source), IdKind.of(edge.target))
      val (ends, isWeightless) = (Set(edge.source, edge.target), weight.exists(own => edge.cells(own.column).isEmpty))
      Survey(kind, 1, ends.filter(wanted), edge.weight, Set(isUndirected), ends.filter(probes), isWeightless)
    }
    val nothing = Survey(IdKind.Number, 0, Set.empty, Double.PositiveInfinity, Set.empty)
    val ofVertices = vertices.map(_.map { case (id, _) => nothing.copy(IdKind.of(id), 1, Set(id).filter(wanted)) })
    val all = (ofEdges +: ofVertices.toSeq).map(_.fold(nothing)(_ and _)).reduce(_ and _)
    if (all.directions.size > 1) throw JobFailure(
      s"${edgeSource.name} has both directed and undirected edges, which Spark does not read. Run it without --master.")
    all
  }

  def explain(bad: BadLine): JobFailure =
    (edgeSource +: vertexSource.toSeq)
      .collectFirst { case text: TextSource if text.name == bad.source => text.explain(bad) }.get
}

object Records {
  private def edgesOf(source: Source, layout: Layout): RDD[EdgeRecord] = source.rows(layout.edges) { cells =>
    if (cells.length == 1) throw BadRow("found 1 field, but an edge needs a source and a target.")
    if (cells.length < layout.edges.width || RowSplitter.filledWidth(cells) > layout.edges.width)
      throw wrongWidth(cells, layout.edges)
    val weight = layout.weight.fold(1.0)(own => weightOf(cells(own.column), own, layout.edges.separator))
    EdgeRecord(idIn(cells, layout.source, "source"), idIn(cells, layout.target, "target"), weight, cells)
  }

  private def verticesOf(source: Source, layout: VertexLayout): RDD[(String, Array[String])] =
    source.rows(layout.table) { cells =>
      val width = RowSplitter.filledWidth(cells)
      if (width > layout.table.width) throw wrongWidth(cells, layout.table)
      (idIn(cells, layout.id, "id"), cells.take(width))
    }

  private def idIn(cells: Array[String], column: Int, role: String): String =
    if (column < cells.length && cells(column).nonEmpty) cells(column) else throw BadRow(s"the $role is empty.")

  private def wrongWidth(cells: Array[String], table: TableLayout): BadRow = {
    val found = if (cells.length > table.width) RowSplitter.filledWidth(cells) else cells.length
    val model = if (table.header.isEmpty) "the first row" else "the header"
    BadRow(s"found $found fields, but $model has ${table.width}.")
  }

  private def weightOf(cell: String, layout: WeightLayout, separator: String): Double =
    if (cell.isEmpty) 1
    else Numbers.parse(cell, layout.decimalComma || Numbers.hasDecimalComma(cell, separator)).getOrElse {
      val advice = "Correct it, or choose another column or none with --weight."
      throw BadRow(s"""the weight "${cell.take(60)}" is not a finite number. $advice""")
    }
}
