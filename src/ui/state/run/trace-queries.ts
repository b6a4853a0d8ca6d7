// Questions about one vertex or edge that a recording can answer.
import type { VertexId } from '../../../engine/graph-data.ts';
import type { EdgeRecord, GraphRecord, MessageRecord, StepRecord, VertexStep } from '../../../engine/trace/types.ts';
import type { Recording } from './recording.ts';

export type Trace = Pick<Recording, 'graphs' | 'steps'>;

const places = new WeakMap<GraphRecord, ReadonlyMap<VertexId, number>>();

export function vertexAt({ graphs }: Trace, step: StepRecord, id: VertexId): VertexStep | undefined {
  const graph = graphs[step.graph];
  if (!places.has(graph)) places.set(graph, new Map(graph.vertices.map((vertex, place) => [vertex.id, place])));
  return step.detail?.vertices[places.get(graph)?.get(id) ?? -1];
}

/** Whether every message to and from the vertex is recorded, whatever is at the other end. */
export function hasAllMessages({ scene, watched }: Recording, id: VertexId): boolean {
  return scene.whole || watched.includes(id);
}

/** The step whose messages this one works on: the superstep before it, or an `aggregateMessages` just before. */
export function senderStep({ steps }: Trace, step: StepRecord): StepRecord | undefined {
  const previous = steps[step.index - 1];
  const feeds =
    step.kind === 'superstep' ? step.superstep > 0 : step.kind === 'operator' && previous?.kind === 'aggregate';
  return feeds ? previous : undefined;
}

export function messagesTo(step: StepRecord | undefined, id: VertexId): MessageRecord[] {
  return step?.detail?.messages.filter(({ to }) => to === id) ?? [];
}

export function messagesAlong(step: StepRecord, edge: number): MessageRecord[] {
  return step.detail?.messages.filter((message) => message.edge === edge) ?? [];
}

/** Whether vertices are either active or halted. They are neither outside a loop, nor before `iterate` first applies. */
export function hasActivity(step: StepRecord | undefined): boolean {
  return step?.kind === 'superstep' && (step.style !== undefined || step.phases.includes('apply'));
}

/** In classic Pregel it is the vertices that send. */
export function runsOnEdges({ phases, style }: StepRecord): boolean {
  return phases.includes('send') && style !== 'classic';
}

/** GraphX's rule for which edges `sendMsg` runs on. An end is active when it got a message. */
export function ranSendMsg(trace: Trace, step: StepRecord, { srcId, dstId }: EdgeRecord): boolean {
  const [src, dst] = [srcId, dstId].map((id) => vertexAt(trace, step, id)?.active === true);
  return runsOnEdges(step) && { all: true, out: src, in: dst, either: src || dst, both: src && dst }[step.scan];
}
