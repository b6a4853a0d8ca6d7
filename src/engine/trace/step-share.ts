import type { GraphRecord, MessageRecord, PartialRecord, StepDetail, VertexStep } from './types.ts';

export type VertexDraft = { -readonly [Key in keyof VertexStep]: VertexStep[Key] } & { shippedTo: number[] };

/** The detail that one worker recorded in one step. */
export interface DetailShare {
  /** By position in the graph record's `vertices`. */
  readonly vertices: Map<number, VertexDraft>;
  readonly messages: MessageRecord[];
  readonly partials: PartialRecord[];
}

export function emptyShare(): DetailShare {
  return { vertices: new Map(), messages: [], partials: [] };
}

export function sizeOfShare({ vertices, messages, partials }: DetailShare): number {
  return vertices.size + messages.length + partials.length;
}

/** Joins the workers' shares in partition order, so the trace does not depend on how many workers there are. */
export function joinShares(graph: GraphRecord, shares: readonly DetailShare[]): StepDetail {
  const byPartition = (a: { partition: number }, b: { partition: number }): number => a.partition - b.partition;
  const messages = shares.flatMap((share) => share.messages).sort(byPartition);
  const partials = shares.flatMap((share) => share.partials).sort(byPartition);
  const received = new Map<unknown, number>();
  for (const { to, count } of partials) received.set(to, (received.get(to) ?? 0) + count);

  const vertices = new Array<VertexStep>(graph.vertices.length);
  for (const share of shares) {
    for (const [position, draft] of share.vertices) {
      if (draft.inbox)
        draft.inbox = { value: draft.inbox.value, count: received.get(graph.vertices[position].id) ?? 0 };
      vertices[position] = draft;
    }
  }
  return { vertices, messages, partials };
}
