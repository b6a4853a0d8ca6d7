import { IntegerIndex } from '../../columns/integer-index.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural } from '../notes.ts';
import type { ReadOptions } from '../read-options.ts';
import { readRows } from '../text/rows.ts';
import { bestDelimiter, givenSeparator, separatorName } from '../text/separator.ts';
import type { TextFile } from '../text/text-file.ts';

const ARROW = /^\s*([^\s,;|]+?)\s*(?:-{1,2}>|→)\s*(.*)$/;
const AFTER_ARROW = /^[^\s,;|>]*(?:,\s*[^\s,;|>]+)*\s*$|^[\d\s]*$/;

/** Textbooks write `1: 2 3`, `1: 2, 3` or `1 -> 2,3`. Nothing else starts every line like that. */
export function looksLikeAdjacencyList({ dataSample }: TextFile): boolean {
  const hasColon = (line: string): boolean => /^\s*\w+:(?:\s+\w+(?:[\s,]+\w+)*)?\s*$/.test(line);
  const hasArrow = (line: string): boolean => AFTER_ARROW.test(ARROW.exec(line)?.[2] ?? '>');
  const lines = dataSample.map((line) => line.slice(0, 200).replace(/[\s,]+$/, ''));
  if (lines.length === 0 || !(lines.every(hasColon) || lines.every(hasArrow))) return false;
  // In `a -> b, 5` the last word is a weight. A list of neighbours has one line for a vertex, and lines of any length.
  const rows = lines.map((line) =>
    line
      .trim()
      .split(/(?:[\s,:→]|-{1,2}>)+/)
      .filter(Boolean),
  );
  const areAllOf = (length: number): boolean => rows.every((row) => row.length === length);
  // Lines such as `NAME: x` are settings, unless some value starts a line too.
  const vertices = new Set(rows.map(([vertex]) => vertex));
  if (hasColon(lines[0]) && !rows.some((row) => row.slice(1).some((id) => vertices.has(id) || /^\d+$/.test(row[0]))))
    return false;
  return areAllOf(2) || (vertices.size === rows.length && (hasColon(lines[0]) || !areAllOf(3)));
}

/** Each line is a vertex and then its out-neighbours, if it has any. */
export async function readAdjacencyList(file: TextFile, draft: GraphDraft, options: ReadOptions): Promise<void> {
  const separator = givenSeparator(options) ?? bestDelimiter(file, [';', ','], 0) ?? ' ';
  const reverses = options.directed === false ? new ReverseListings() : undefined;
  const [sources, targets] = options.twoMode ? draft.keepModesApart('source', 'target') : ['', ''];
  const hasArrows = looksLikeAdjacencyList(file);
  await readRows(file, separator, {
    fault: (error) => draft.badLines.reject(error),
    row({ cells, line, text }) {
      const arrow = hasArrows ? ARROW.exec(text) : null;
      const [vertex, ...neighbours] = arrow
        ? [arrow[1], ...arrow[2].split(/[\s,]+/)]
        : [...(/^(\S+):(?:\s+(.*))?$/.exec(cells[0])?.slice(1) ?? [cells[0]]), ...cells.slice(1)];
      if (vertex === '')
        return draft.badLines.reject(file.error(line, 'the vertex at the start of the line is empty.', text));
      const source = draft.codes.ofText(sources + vertex);
      draft.declared.push(source);
      for (const neighbour of neighbours) {
        if (!neighbour) continue;
        const target = draft.codes.ofText(targets + neighbour);
        if (!reverses?.repeats(source, target)) draft.addEdge(source, target);
      }
    },
  });
  draft.notes.push(`Each line is a vertex and its neighbours, separated by ${separatorName(separator)}.`);
  if (reverses?.count) draft.notes.push(`Kept one copy of ${plural(reverses.count, 'edge')} listed from both ends.`);
}

/** Pairs each listing of an undirected edge with one from its other end, so that parallel edges survive. */
export class ReverseListings {
  count = 0;
  private readonly vertices = new IntegerIndex();
  private readonly pairs = new IntegerIndex();
  /** For each pair, how many more times it was listed from its lower end than from its higher. */
  private readonly balances: number[] = [];

  repeats(source: number, target: number): boolean {
    if (source === target) return false;
    const [from, to] = [this.vertices.add(source), this.vertices.add(target)];
    const high = Math.max(from, to);
    const pair = this.pairs.add((high * (high - 1)) / 2 + Math.min(from, to));
    const side = from < to ? 1 : -1;
    const balance = this.balances[pair] ?? 0;
    this.balances[pair] = balance + side;
    if (balance * side >= 0) return false;
    this.count++;
    return true;
  }
}
