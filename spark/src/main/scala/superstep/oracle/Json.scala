package superstep.oracle

import java.math.{BigDecimal, MathContext}

import com.fasterxml.jackson.databind.node.TextNode
import org.apache.spark.graphx.{Edge, EdgeRDD, EdgeTriplet, Graph, VertexRDD}
import org.apache.spark.rdd.RDD

/** Rows whose order Spark does not fix. They are written in the order of their text. */
final case class Bag(rows: Iterable[Any])

/** An RDD's rows, partition by partition. */
object Partitions {
  def apply(rdd: RDD[_]): Seq[Seq[Any]] = rdd.map[Any](row => row).glom().collect().toSeq.map(_.toSeq)
}

/** Answers as JSON. `plain` in the replay's answers.ts gives our values the same form. */
object Json {
  private val maxSafeInteger = (1L << 53) - 1
  // Rounding keeps the order of a floating-point sum from showing as a change in the golden files.
  private val digits = new MathContext(13)

  def apply(value: Any): String = value match {
    case null | None => "null"
    case Some(item) => apply(item)
    case text: String => new TextNode(text).toString
    case long: Long if long > maxSafeInteger || long < -maxSafeInteger => apply(long.toString)
    case _: Long | _: Int | _: Boolean => value.toString
    case real: Double if !real.isFinite => apply(real.toString)
    case real: Double => s"""{"real":${new BigDecimal(real).round(digits).stripTrailingZeros}}"""
    case Bag(rows) => list(rows.toSeq.map(apply).sorted)
    case graph: Graph[_, _] => apply((graph.vertices, graph.edges))
    case vertices: VertexRDD[_] => apply(Partitions(vertices).flatten.sortBy(_.asInstanceOf[(Long, Any)]._1))
    case edges: EdgeRDD[_] => apply(Partitions(edges))
    case rdd: RDD[_] => apply(Partitions(rdd).flatten)
    case t: EdgeTriplet[_, _] => apply((t.srcId, t.dstId, t.attr, t.srcAttr, t.dstAttr))
    case map: collection.Map[_, _] => apply(Bag(map))
    case items: Array[_] => apply(items.toSeq)
    case items: Iterable[_] => list(items.map(apply))
    case edge: Edge[_] => apply((edge.srcId, edge.dstId, edge.attr))
    case tuple: Product => apply(tuple.productIterator.toSeq)
    case _ => throw new IllegalArgumentException(s"No JSON form for ${value.getClass}")
  }

  /** An object with a field on each line, so that a diff names the answers that changed. */
  def fields(rendered: Iterable[(String, String)]): String =
    rendered.map { case (name, json) => s"${apply(name)}:$json" }.mkString("{\n", ",\n", "\n}")

  private def list(rendered: Iterable[String]): String = rendered.mkString("[", ",", "]")
}
