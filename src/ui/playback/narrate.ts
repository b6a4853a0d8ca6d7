import type { Phase, StepRecord } from '../../engine/trace/types.ts';
import { counted, countedVertices, formatCount } from '../shared/text.ts';

type Told = Pick<StepRecord, 'kind' | 'superstep' | 'totals' | 'end' | 'phases' | 'table'>;

const endings: Readonly<Record<NonNullable<StepRecord['end']>, string>> = {
  quiet: 'With no messages left, every vertex halts.',
  settled: 'The values have settled, so the loop ends.',
  count: 'That was the last iteration asked for.',
  limit: 'The loop stops here at its iteration limit.',
};

function crossing(count: number): string {
  if (count === 0) return 'none crosses partitions';
  return `${formatCount(count)} ${count === 1 ? 'crosses' : 'cross'} partitions`;
}

function apply({ kind, superstep, totals: { active, changed }, table }: Told, stage: string): string {
  if (table) return `${stage} gives a table of ${counted(table.count, 'row')}.`;
  if (kind === 'operator') return `${stage} gives a new graph; no messages are passed.`;
  const changes = changed === 0 ? 'no value changes' : counted(changed, 'value changes', 'values change');
  if (superstep === 0) return `The run starts with ${counted(active, 'active vertex', 'active vertices')}; ${changes}.`;
  return `vprog runs on ${counted(active, 'active vertex', 'active vertices')}; ${changes}.`;
}

function ship({ totals: { shipped, shippedCrossing } }: Told): string {
  if (shipped === 0) return 'No replica needs a new value, so nothing is shipped.';
  const copies = counted(shipped, 'copy of a vertex value ships', 'copies of vertex values ship');
  return `${copies} to replicas in the edge partitions; ${crossing(shippedCrossing)}.`;
}

function send({ totals: { evaluated, messages, messagesCrossing } }: Told): string {
  const ran = `sendMsg runs on ${counted(evaluated, 'edge')} and sends`;
  return messages === 0 ? `${ran} nothing.` : `${ran} ${counted(messages, 'message')}; ${crossing(messagesCrossing)}.`;
}

function merge({ totals: { messages, combined, receivers } }: Told): string {
  if (messages === 0) return 'There is nothing to merge.';
  if (messages === receivers)
    return `${counted(receivers, 'vertex gets', 'vertices each get')} one message, so mergeMsg is not needed.`;
  const inside =
    combined < messages ? `combine into ${formatCount(combined)} inside their partitions` : 'reach their owners';
  return `${counted(messages, 'message')} ${inside}, then merge into one each for ${countedVertices(receivers)}.`;
}

/** One phase in plain words. The numbers are for the whole graph, drawn or not. */
export function narrate(step: Told, phase: Phase, stage: string): string {
  const sentence = { apply, ship, send, merge }[phase](step, stage);
  return step.end && phase === step.phases.at(-1) ? `${sentence} ${endings[step.end]}` : sentence;
}
