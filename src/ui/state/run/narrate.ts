import type { Phase, StepRecord } from '../../../engine/trace/types.ts';
import { counted, formatCount } from '../../kit/text.ts';
import { countedVertices } from '../document/vertex-names.ts';

type Told = Pick<StepRecord, 'kind' | 'superstep' | 'totals' | 'end' | 'phases' | 'table' | 'style'>;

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

function changesOf({ changed }: Told['totals']): string {
  return changed === 0 ? 'no value changes' : counted(changed, 'value changes', 'values change');
}

function apply({ kind, superstep, totals, table }: Told, stage: string): string {
  if (table) return `${stage} gives a table of ${counted(table.count, 'row')}.`;
  if (kind === 'operator') return `${stage} gives a new graph; no messages are passed.`;
  const [{ active }, changes] = [totals, changesOf(totals)];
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

type Tellers = Partial<Record<Phase, (step: Told) => string>>;

const styles: Readonly<Record<NonNullable<StepRecord['style']>, Tellers>> = {
  classic: {
    apply: ({ totals }) => `compute runs on ${countedVertices(totals.active)}; ${changesOf(totals)}.`,
    send: ({ totals: { messages, messagesCrossing } }) =>
      messages === 0
        ? 'compute sent nothing.'
        : `compute sent ${counted(messages, 'message')}; ${crossing(messagesCrossing)}.`,
    merge({ totals: { messages, combined, receivers } }) {
      if (messages === 0) return 'There is nothing to deliver.';
      const fewer = combined < messages ? `, combined into ${formatCount(combined)},` : '';
      return `${counted(messages, 'message')}${fewer} ${messages === 1 ? 'reaches' : 'reach'} ${countedVertices(receivers)}.`;
    },
  },
  gather: {
    send: ({ totals: { active, messages, messagesCrossing } }) =>
      `${counted(active, 'running vertex gathers', 'running vertices gather')} ${counted(messages, 'value')}; ${crossing(messagesCrossing)}.`,
    merge: ({ totals: { messages, receivers } }) =>
      messages === 0
        ? 'There is nothing to sum.'
        : `sum makes ${counted(receivers, 'total')} of ${counted(messages, 'gathered value')}.`,
  },
  scatter: {
    apply: ({ totals }) => `apply runs on ${countedVertices(totals.active)}; ${changesOf(totals)}.`,
    send: ({ totals: { evaluated, messages } }) =>
      `scatter runs on ${counted(evaluated, 'edge')} and sends ${messages === 0 ? 'no signal' : counted(messages, 'signal')}.`,
    merge: ({ totals: { receivers } }) =>
      receivers === 0
        ? 'No vertex is signalled.'
        : `${counted(receivers, 'vertex is', 'vertices are')} signalled to run in the next round.`,
  },
};

/** One phase in plain words. The numbers are for the whole graph, drawn or not. */
export function narrate(step: Told, phase: Phase, stage: string): string {
  const sentence = ((step.style && styles[step.style][phase]) ?? { apply, ship, send, merge }[phase])(step, stage);
  if (!step.end || phase !== step.phases.at(-1)) return sentence;
  if (step.end !== 'quiet' || !step.style) return `${sentence} ${endings[step.end]}`;
  return `${sentence} ${step.style === 'classic' ? 'Every vertex has voted to halt.' : 'So the run ends.'}`;
}
