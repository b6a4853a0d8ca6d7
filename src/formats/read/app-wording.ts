// The readers name the command's flags. In the app, the same choices are settings of the import preview.
import { formatNamed } from './formats.ts';

const phrases: readonly (readonly [string, string])[] = [
  [' (--skip-bad-lines leaves such lines out.)', ''],
  ['use --skip-bad-lines', 'skip bad lines'],
  ['use --undirected', 'untick Directed'],
  ['use --no-two-mode', 'untick Two kinds of vertex'],
  ['use --header', 'tick Header row'],
  ['Say which with --header or --no-header.', ''],
  ['use --encoding', 'choose another encoding'],
  ['Leave out --format', 'Let the format be detected'],
  ['say so with --format', 'choose that format'],
  ['Name them with --source and --target, by name or by number from 1', 'Choose the source and the target'],
  ['Pass --format matrix, or --source 1 --target 2.', ''],
  ['--source, --target and --weight', 'the source, the target and the weight'],
  ['name it with --weight', 'choose it as the weight'],
  ['by its number with --weight', 'as the weight'],
  ['with --weight', 'as the weight'],
  [" with --entry '*'", ''],
  [' with --entry', ''],
  [' with --sheet', ''],
];

const escaped = phrases.map(([phrase]) => phrase.replace(/[.*()]/g, '\\$&')).join('|');
/** Quotes and the indented excerpt are the user's own text, and are matched only to be passed over. */
const advice = new RegExp(`"[^"\\n]*"|\\n {2}.*|${escaped}|(?<= )--format ([a-z-]+)|(?<= )--([a-z-]+)`, 'g');
const settings = /^(?:source|target|weight|separator|format|entry|sheet|two-mode)$/;

export function inAppWords(text: string): string {
  return text.replace(advice, (found: string, format?: string, flag?: string) => {
    const title = formatNamed(format)?.title;
    if (title) return `the format “${title}”`;
    if (format) return `the format setting ${format}`;
    if (flag) return settings.test(flag) ? `the ${flag} setting` : found;
    return phrases.find(([phrase]) => phrase === found)?.[1] ?? found;
  });
}
