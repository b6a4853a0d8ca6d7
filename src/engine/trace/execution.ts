import type { Execution, StageRecord, StepRecord } from './types.ts';

function inWords({ compiled, reason, file, line }: Execution): string {
  if (compiled) return 'compiled to WebAssembly';
  return `run as JavaScript, because ${reason}${line === undefined ? '' : ` (${file}, line ${line})`}`;
}

/** One sentence for each way in which a script's functions ran in these steps, with the stages that ran so. */
export function describeExecutions(
  steps: readonly Pick<StepRecord, 'stage' | 'execution'>[],
  stages: readonly Pick<StageRecord, 'name'>[],
): string[] {
  const namesByWords = new Map<string, Set<string>>();
  for (const { stage, execution } of steps) {
    const words = execution && inWords(execution);
    if (words) namesByWords.set(words, (namesByWords.get(words) ?? new Set<string>()).add(stages[stage].name));
  }
  return Array.from(namesByWords, ([words, names]) => `${[...names].join(', ')}: ${words}.`);
}
