package org.apache.spark.graphx

import scala.reflect.ClassTag

/** Lives in GraphX's package to reach what GraphX keeps private to it. */
object Internals {
  def mapReduceTriplets[VD: ClassTag, ED: ClassTag, Msg: ClassTag](
      graph: Graph[VD, ED],
      map: EdgeTriplet[VD, ED] => Iterator[(VertexId, Msg)],
      reduce: (Msg, Msg) => Msg): VertexRDD[Msg] = GraphXUtils.mapReduceTriplets(graph, map, reduce)
}
