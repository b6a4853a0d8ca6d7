package superstep.algorithms

import scala.reflect.ClassTag

import com.fasterxml.jackson.databind.JsonNode
import org.apache.spark.broadcast.Broadcast
import org.apache.spark.graphx.{Graph, VertexId, VertexRDD}
import org.apache.spark.graphx.stepped.{Cell, Program}
import org.apache.spark.rdd.RDD
import superstep.input.Input
import superstep.js.JsRuntime

/** The command names one of these objects in its plan: see src/cli/spark/plan.ts. */
trait Algorithm {
  /** Returns each vertex with a wire value. */
  def apply(run: Run): RDD[(VertexId, Cell)]
}

/** What an algorithm is given. */
trait Run {
  def input: Input
  def params: JsonNode
  def js: Broadcast[JsRuntime]

  /** Whether counters are wanted, which GraphX's library does not keep. */
  def isRecorded: Boolean
  def checkpointInterval: Option[Int]

  /** Runs a loop, and reports each superstep. */
  def supersteps[ED: ClassTag](graph: Graph[Cell, ED], program: Program[ED]): RDD[(VertexId, Cell)]

  /** Runs a part of GraphX's library, and reports its progress. */
  def inLibrary[Result](body: => Result): Result
}

object Algorithm {
  def named(className: String): Algorithm =
    Class.forName(s"$className$$").getField("MODULE$").get(null).asInstanceOf[Algorithm]

  def cells[Value: ClassTag](
      names: VertexRDD[String], values: RDD[(VertexId, Value)])(toWire: Option[Value] => Any): RDD[(VertexId, Cell)] =
    names.leftJoin(values)((_, name, value) => Cell(name, toWire(value)))
}
