// Why a value is what it is: back through the changes of a vertex, and on to the sender of the message behind each.
import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { MessageRecord, StepRecord } from '../../../engine/trace/types.ts';
import { equalValues } from '../../../engine/values/equal.ts';
import type { Recording } from './recording.ts';
import { shownValue } from './shown-value.ts';
import { hasAllMessages, messagesTo, senderStep, vertexAt } from './trace-queries.ts';

export interface Question {
  readonly vertex: VertexId;
  readonly step: number;
}

export interface Cause {
  readonly message: MessageRecord;
  /** How many messages merged, and whether the merge came out as this one. */
  readonly count: number;
  readonly won: boolean;
}

export interface Change {
  readonly vertex: VertexId;
  readonly step: StepRecord;
  readonly before: unknown;
  readonly after: unknown;
  readonly cause?: Cause;
}

export interface Chain {
  /** Latest first. */
  readonly changes: readonly Change[];
  /** Where the walk ended: at a starting value, or where the recording lacks the vertex's messages or the step. */
  readonly end: Question & { readonly reason: 'start' | 'unwatched' | 'unrecorded'; readonly value?: unknown };
}

/** A merge that adds has no one cause, so the largest part is followed. */
function causeIn(recording: Recording, sent: StepRecord, id: VertexId, outcome: unknown): Cause | undefined {
  const messages = messagesTo(sent, id);
  if (messages.length === 0) return undefined;
  const inbox = vertexAt(recording, sent, id)?.inbox?.value;
  // Without a combiner the inbox is a list, and it is compute that chooses from it.
  const merged = sent.style === 'classic' && Array.isArray(inbox) ? outcome : inbox;

  const winner = messages.find(({ value }) => equalValues(value, inbox) || equalValues(value, merged));
  const size = ({ value }: MessageRecord): number => (typeof value === 'number' ? Math.abs(value) : 0);
  const message = winner ?? messages.reduce((most, other) => (size(other) > size(most) ? other : most));
  return { message, count: messages.length, won: winner !== undefined };
}

export function walkBack(recording: Recording, question: Question, output: Output): Chain {
  const changes: Change[] = [];
  let { vertex } = question;
  /** What the vertex held going into the step that was looked at last. */
  let held: { readonly value: unknown } | undefined;
  let index = Math.min(question.step, recording.steps.length - 1);
  const endHere = (reason: Chain['end']['reason']): Chain => {
    const step = reason === 'start' ? index + 1 : index;
    return { changes, end: { reason, vertex, step, value: shownValue(held?.value, output) } };
  };
  for (; index >= 0; index--) {
    const step = recording.steps[index];
    const sent = senderStep(recording, step);
    if (!hasAllMessages(recording, vertex)) return endHere('unwatched');
    if (!step.detail || (sent && !sent.detail)) return endHere('unrecorded');
    const state = vertexAt(recording, step, vertex);
    // A stage may have begun from other values than the one before it left.
    if (!state || (held && !equalValues(held.value, state.after))) break;
    held = { value: state.before };
    const [before, after] = [shownValue(state.before, output), shownValue(state.after, output)];
    if (equalValues(before, after)) continue;
    const cause = sent && causeIn(recording, sent, vertex, after);
    changes.push({ vertex, step, before, after, cause });
    if (cause) [vertex, held] = [cause.message.from, undefined];
  }
  return endHere('start');
}
