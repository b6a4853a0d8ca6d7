import { SuperstepError } from '../errors.ts';
import type { Graph } from '../graph.ts';
import type { VertexId } from '../graph-data.ts';
import { runtime } from '../runtime/runtime.ts';
import { formatValue } from '../values/format.ts';
import { positionOf } from '../vertex-ids.ts';

/** The id as the graph holds it (a number finds an equal bigint), or an error that names the parameter. */
export function requireVertex<VD, ED, Id extends VertexId>(graph: Graph<VD, ED, Id>, name: string, id: unknown): Id {
  if (id === undefined) throw new SuperstepError(`${name} is required: give the id of a vertex.`);
  const { index, masks } = graph.state.vertices;
  const dense = positionOf(index.ids, id);
  const holds = (owner: number): number => (owner === index.owner[dense] ? masks[owner][index.slot[dense]] : 0);
  if (dense >= 0 && runtime.sum('find a vertex', index.numPartitions, holds) > 0) return index.ids[dense] as Id;
  throw unknownVertex(name, formatValue(id));
}

export function requireVertices<VD, ED, Id extends VertexId>(
  graph: Graph<VD, ED, Id>,
  name: string,
  ids: unknown,
): Id[] {
  if (!Array.isArray(ids) || ids.length === 0) throw new SuperstepError(`${name} must list at least one vertex.`);
  return ids.map((id) => requireVertex(graph, name, id));
}

export function unknownVertex(name: string, text: string): SuperstepError {
  return new SuperstepError(`${name}: the graph has no vertex with the id "${text}".`);
}
