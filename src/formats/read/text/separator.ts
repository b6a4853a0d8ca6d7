import { ReadError } from '../errors.ts';
import { message } from '../message.ts';
import type { ReadSettings } from '../read-options.ts';
import { looksNumeric, PLAIN_INTEGER } from './numbers.ts';
import { cellSplitter, type Separator } from './rows.ts';
import type { TextFile } from './text-file.ts';

const SEPARATOR_NAMES: Readonly<Record<Separator, string | undefined>> = {
  ' ': 'spaces or tabs',
  '\t': 'tabs',
  ',': 'commas',
  ';': 'semicolons',
  '|': 'bars',
};

const SPELLED_OUT = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', space: ' ', comma: ',', semicolon: ';', bar: '|' }),
);

export function separatorName(separator: Separator): string {
  return SEPARATOR_NAMES[separator] ?? `"${separator}"`;
}

/** The separator that the user named, if any. Characters that numbers, quotes and comments use cannot be one. */
export function givenSeparator({ separator }: ReadSettings): Separator | undefined {
  if (separator === undefined) return undefined;
  const character = SPELLED_OUT.get(separator.toLowerCase()) ?? separator;
  if (/^(?:[\t !$&*,/:;=@^_|~]|::)$/.test(character)) return character;
  throw new ReadError(
    message`"${separator}" cannot be a separator. ${{ setting: 'separator' }} takes tab, space, comma, semicolon, bar, ::, or one of ! $ & * , / : ; = @ ^ _ | ~.`,
  );
}

/** Blanks, unless a delimiter splits at least half of the first lines. */
export function detectSeparator(file: TextFile): Separator {
  const lines = file.dataSample;
  // MovieLens separates with two colons. Names in C++ hold them too, but start with no number, and IPv6 addresses come in pairs.
  if (
    lines.length > 0 &&
    lines.every((line) => /^\d+::[^:\s]/.test(line) && !/^[\da-f:]+[\s,;|]+[\da-f]*:[\da-f:]+(?:[\s,;|]|$)/i.test(line))
  )
    return '::';
  const words = lines.map((line) =>
    line
      .trim()
      .split(/\s#\s/)[0]
      .trimEnd()
      .split(/[ \t]+/),
  );
  // Columns of numbers may mix tabs with spaces, and a comma among them is a decimal comma.
  const numbers = words.every((row) => row.length > 1 && row.every(looksNumeric));
  const hasEmptyCell = lines.some((line, i) => /^\t|\t\t|\t$/.test(line) && words[i].length !== words[0].length);
  if (numbers && !hasEmptyCell) return ' ';
  // Where later lines disagree with a clear first line, the error should point at them.
  const [first] = words;
  if (first.length > 1 && first.every((word) => PLAIN_INTEGER.test(word)) && !lines[0].includes('\t')) return ' ';
  return bestDelimiter(file, ['\t', ';', ',', '|'], first.length === 1 && /[;,|]/.test(first[0]) ? 0 : 0.5) ?? ' ';
}

/** The candidate that splits the most lines, and splits them most evenly. The first wins a tie. */
export function bestDelimiter(
  file: TextFile,
  candidates: readonly Separator[],
  leastShare = 0.5,
): Separator | undefined {
  const lines = file.dataSample;
  let best: Separator | undefined;
  let bestScore = 0;
  for (const candidate of candidates) {
    const split = cellSplitter(candidate);
    const linesByWidth = new Map<number, number>();
    let splitLines = 0;
    for (const line of lines) {
      const cells = line.trim().includes(candidate) ? split(line) : [];
      if (typeof cells === 'string') {
        // Half of a quoted cell that runs over lines, or a fault that the right separator will report.
        if (line.replace(/"[^"]*"/g, '').includes(candidate)) splitLines++;
      } else if (cells.length > 1) {
        splitLines++;
        linesByWidth.set(cells.length, (linesByWidth.get(cells.length) ?? 0) + 1);
      }
    }
    const score = splitLines + Math.max(0, ...linesByWidth.values());
    if (splitLines >= leastShare * lines.length && score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}
