import { IntegerIndex } from '../../columns/integer-index.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural } from '../notes.ts';
import type { ReadOptions } from '../read-options.ts';
import { readRows } from '../text/rows.ts';
import { bestDelimiter, givenSeparator, separatorName } from '../text/separator.ts';
import type { TextFile } from '../text/text-file.ts';

/** Each line is a vertex and then its out-neighbours, if it has any. */
export async function readAdjacencyList(file: TextFile, draft: GraphDraft, options: ReadOptions): Promise<void> {
  const separator = givenSeparator(options) ?? bestDelimiter(file, [';', ','], 0) ?? ' ';
  const reverses = options.directed === false ? new ReverseListings() : undefined;
  const [sources, targets] = options.twoMode ? draft.keepModesApart('source', 'target') : ['', ''];
  await readRows(file, separator, {
    fault: (error) => draft.badLines.reject(error),
    row({ cells, line, text }) {
      // Textbooks write `1: 2 3` or `1: 2, 3`.
      const [vertex, ...neighbours] = [
        ...(/^(\S+):(?:\s+(.*))?$/.exec(cells[0])?.slice(1) ?? [cells[0]]),
        ...cells.slice(1),
      ];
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
