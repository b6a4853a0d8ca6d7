import { type Figure, type FigureName, figureLabels } from '../engine/summary/figure.ts';
import { summarise } from '../engine/summary/summarise.ts';
import type { ReadFlags } from './flags.ts';
import { readInput } from './input.ts';
import { sayWhatWasRead } from './read-notes.ts';
import { clearProgress, showProgress, showReadProgress } from './terminal.ts';

export async function summary(path: string, flags: ReadFlags & { readonly json?: boolean }): Promise<void> {
  const input = await readInput(path, flags, showReadProgress);
  sayWhatWasRead(input, flags);
  showProgress('Measuring');
  const figures = summarise(input.graph);
  clearProgress();
  const names = Object.keys(figureLabels) as FigureName[];
  const facts = {
    ...Object.fromEntries(names.map((name) => [name, figures[name].value])),
    directed: input.graph.directed,
    estimated: names.filter((name) => figures[name].isEstimate),
  };
  const table = names.map((name) => figureLabels[name].padEnd(18) + inWords(name, figures[name])).join('\n');
  process.stdout.write(`${flags.json ? JSON.stringify(facts, null, 2) : table}\n`);
}

function inWords(name: FigureName, { value, isEstimate }: Figure): string {
  if (value === null) return 'not defined for this graph';
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
  return isEstimate ? `${name === 'diameter' ? 'at least' : 'about'} ${text} (an estimate)` : text;
}
