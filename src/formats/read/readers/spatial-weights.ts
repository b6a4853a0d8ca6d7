// The files in which GeoDa, PySAL and spdep keep which regions are neighbours. Both start with a line that counts the regions.
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import type { TextFile } from '../text/text-file.ts';
import { checkRecordCount, declaredCount, wordsOf } from './numbered.ts';

/** The line is either the count alone, or a flag, the count, a file's name and a column's name. */
function countIn(file: TextFile, line: number, words: readonly string[]): number {
  return declaredCount(file, line, words[words.length > 1 ? 1 : 0], 'vertices');
}

/** GAL: a region and its number of neighbours, and then a line that lists them. */
export async function readGal(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  let top: { count: number; line: number } | undefined;
  let waiting: { id: string; count: number; line: number } | undefined;
  let regions = 0;
  await file.eachLine((text, line) => {
    const words = wordsOf(text);
    if (words.length === 0) return;
    if (!top) {
      top = { count: countIn(file, line, words), line };
    } else if (waiting) {
      if (words.length !== waiting.count)
        throw file.error(line, `expected ${plural(waiting.count, 'neighbour')}, but found ${words.length}.`, text);
      for (const neighbour of words) elements.edge(waiting.id, neighbour, line);
      waiting = undefined;
    } else {
      if (words.length !== 2) throw file.error(line, 'expected a region and the number of its neighbours.', text);
      const count = declaredCount(file, line, words[1], 'edges');
      elements.vertex(words[0], line);
      regions++;
      if (count > 0) waiting = { id: words[0], count, line };
    }
  });
  if (waiting && !file.cut) throw file.error(waiting.line, 'the file ends before the neighbours of this region.');
  if (top) checkRecordCount(file, draft, top.line, top.count, regions);
  elements.finish(true);
}

/** GWT: two regions and a weight on each line. */
export async function readGwt(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  let isFirst = true;
  await file.eachLine((text, line) => {
    const words = wordsOf(text);
    if (words.length === 0) return;
    if (isFirst && words.length !== 3) countIn(file, line, words);
    else if (words.length !== 3) draft.badLines.reject(file.error(line, 'expected two regions and a weight.', text));
    else draft.badLines.attempt(() => elements.edge(words[0], words[1], line, [['weight', words[2]]]));
    isFirst = false;
  });
  elements.finish(true);
}
