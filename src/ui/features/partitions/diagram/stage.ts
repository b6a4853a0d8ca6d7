import { shortValue, truncate } from '../../../kit/text.ts';
import type { Moment } from '../../../state/run/moment.ts';
import { shownValue } from '../../../state/run/shown-value.ts';
import type { BoxLayout } from './box-layout.ts';
import type { ReplicaMap } from './replica-map.ts';

/** What every part of the Partitions view draws from. */
export interface Stage extends Moment {
  readonly plan: BoxLayout;
  readonly map: ReplicaMap;
  /** A place in the graph record's vertices. */
  readonly selected?: number;
  /** Whether what travels in this phase has got there. */
  readonly hasArrived: boolean;
}

export function messageText(message: unknown): string {
  return truncate(shortValue(message), 9);
}

export function valueText({ output }: Moment, value: unknown): string {
  return messageText(shownValue(value, output));
}

/**
 * What a replica holds: the last value shipped to it in this loop. It is stale between apply and ship,
 * and there is none when `sendMsg` does not read that end of the replica's edges.
 */
export function heldValue(
  { recording, step, phase, hasArrived }: Stage,
  place: number,
  partition: number,
): { readonly value: unknown } | undefined {
  if (!step) return undefined;
  const first = step.kind === 'superstep' ? step.index - step.superstep : step.index;
  const isBeforeShip = phase === 'apply' || (phase === 'ship' && !hasArrived);
  for (let index = step.index - Number(isBeforeShip); index >= Math.max(0, first); index--) {
    const { detail, graph } = recording.steps[index];
    if (!detail || graph !== step.graph) break;
    const { shippedTo, after } = detail.vertices[place];
    if (shippedTo.includes(partition)) return { value: after };
  }
  return undefined;
}

/** The share of the merge phase in which messages combine inside their partition, before they leave it. */
export const combiningShare = 0.35;
