package superstep.algorithms

import scala.reflect.ClassTag

import org.apache.spark.TaskContext
import org.apache.spark.broadcast.Broadcast
import org.apache.spark.graphx.{EdgeDirection, Graph, TripletFields, VertexId}
import org.apache.spark.graphx.stepped.{Cell, Rules}
import org.apache.spark.rdd.RDD
import org.graalvm.polyglot.Value
import superstep.input.IdKind
import superstep.js.{JsRuntime, ScriptProgram}

/** A definePregel program, run by the JavaScript engine in the executors. Its parameters are its `Outline`. */
object Script extends Algorithm {
  def apply(run: Run): RDD[(VertexId, Cell)] = {
    val values =
      if (!run.params.get("hasInitEdge").asBoolean) pregel(run, run.input.weighted)
      else pregel(run, run.input.graph[Any](mapInJs(run.js, run.input.edgeRows) { case (api, (ends, row)) =>
        (ends, JsRuntime.wireOf(api.invokeMember("initEdge", ends._1, ends._2, row)))
      }))
    if (!run.params.get("hasFinish").asBoolean) values
    else mapInJs(run.js, values) { case (api, (id, cell)) =>
      (id, cell.copy(value = JsRuntime.wireOf(api.invokeMember("finish", cell.value))))
    }
  }

  private def pregel[ED: ClassTag](run: Run, graph: Graph[String, ED]): RDD[(VertexId, Cell)] = {
    val kind = run.input.kind
    val cells = mapInJs(run.js, run.input.withRows(graph)) { case (api, (id, cell)) =>
      (id, cell.copy(value = JsRuntime.wireOf(api.invokeMember("init", kind.toWire(id, cell.name), cell.value))))
    }
    val direction = run.params.get("activeDirection").asText match {
      case "out" => EdgeDirection.Out
      case "in" => EdgeDirection.In
      case "both" => EdgeDirection.Both
      case _ => EdgeDirection.Either
    }
    // A string id travels with its vertex's value.
    def ships(side: String): Boolean = kind == IdKind.Text || run.params.get(side).asBoolean
    val fields = new TripletFields(ships("readsSrc"), ships("readsDst"), true)
    val rules = Rules(Some(direction), run.params.get("maxIterations").asInt, fields)
    run.supersteps(
      graph.outerJoinVertices(cells)((_, _, cell) => cell.get), new ScriptProgram[ED](run.js, kind, rules))
  }

  private def mapInJs[From, To: ClassTag](
      js: Broadcast[JsRuntime], items: RDD[From])(call: (Value, From) => To): RDD[To] =
    items.mapPartitions(_.grouped(4096).zipWithIndex.flatMap { case (group, number) =>
      js.value.use { api =>
        // Before superstep 0. The number only keeps the groups' random streams apart.
        api.invokeMember("begin", -1 - number, TaskContext.getPartitionId())
        group.map(call(api, _))
      }
    }, preservesPartitioning = true)
}
