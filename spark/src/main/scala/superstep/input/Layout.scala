package superstep.input

// What the command's own readers made of the start of the files: see src/cli/spark/layout.ts. Columns count from 0.

final case class Field(name: String, column: Int, isText: Boolean)

/** A space as `separator` stands for any run of blanks. `topLines` end with the header, which may be empty. */
final case class TableLayout(
    separator: String, holdsTuples: Boolean, topLines: Int, header: Seq[String], width: Int, fields: Seq[Field])

final case class WeightLayout(column: Int, decimalComma: Boolean)

/** A column that may call an edge undirected, by one of these words. It must say so of all edges or of none. */
final case class DirectionColumn(column: Int, undirected: Seq[String])

final case class VertexLayout(table: TableLayout, id: Int)

/** `weightNames` are the fields of an edge row that hold the weight. The survey says which `probes` are ends of edges. */
final case class Layout(
    edges: TableLayout, source: Int, target: Int, weight: Option[WeightLayout], weightNames: Seq[String],
    directed: Boolean, directionColumns: Seq[DirectionColumn], vertices: Option[VertexLayout], probes: Seq[String])
