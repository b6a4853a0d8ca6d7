import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import type { TextFile } from '../text/text-file.ts';
import { wordsOf } from './numbered.ts';

/** The Large Graph Layout's format: `# vertex`, and then a line for each neighbour, perhaps with a weight. */
export async function readLgl(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  let source: string | undefined;
  const readLine = (text: string, line: number): void => {
    const isVertex = text.startsWith('#');
    const [id, weight, ...extra] = wordsOf(isVertex ? text.slice(1) : text);
    if (isVertex) {
      // The neighbours of a line that is skipped must not go to the vertex before it.
      source = weight === undefined ? id : undefined;
      if (source === undefined) throw file.error(line, 'expected one name after the #.', text);
      draft.declared.push(draft.codes.ofText(source));
    } else if (source === undefined || extra.length > 0) {
      throw file.error(
        line,
        source ? 'expected a neighbour and perhaps a weight.' : 'expected "# vertex" before this line.',
        text,
      );
    } else {
      elements.edge(source, id, line, weight === undefined ? [] : [['weight', weight]]);
    }
  };
  await file.eachLine((text, line) => {
    if (text.trim() !== '') draft.badLines.attempt(() => readLine(text.trim(), line));
  });
  elements.finish(false);
}
