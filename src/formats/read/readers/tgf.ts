import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import type { TextFile } from '../text/text-file.ts';
import { wordsOf } from './numbered.ts';

/** The Trivial Graph Format of yEd: a line for each vertex, a line with `#`, and a line for each edge. Labels follow the ids. */
export async function readTgf(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options, true);
  const labelled = (words: readonly string[]): [string, string][] =>
    words.length > 0 ? [['label', words.join(' ')]] : [];
  let isAmongEdges = false;
  await file.eachLine((text, line) => {
    const words = wordsOf(text);
    if (words[0] === '#') isAmongEdges = true;
    if (words.length === 0 || words[0] === '#') return;
    draft.badLines.attempt(() =>
      isAmongEdges
        ? elements.edge(words[0], words[1], line, labelled(words.slice(2)))
        : elements.vertex(words[0], line, labelled(words.slice(1))),
    );
  });
  if (!isAmongEdges && !file.cut) throw file.error(1, 'no line with # stands between the vertices and the edges.');
  elements.finish();
}
