import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { LiteralParser, propertiesOf } from '../syntax/literal.ts';
import { COMMENT, type TextFile } from '../text/text-file.ts';

/** What NetworkX's `write_multiline_adjlist` writes: a vertex and a count, and then that many lines such as `b {}`. */
export async function readMultilineAdjacencyList(
  file: TextFile,
  draft: GraphDraft,
  options: ReadSettings,
): Promise<void> {
  const elements = new Elements(file, draft, options);
  let list = { source: '', left: 0, line: 0 };
  const readNeighbour = (text: string, line: number): void => {
    const at = text.search(/[ \t,;|]\{/);
    const values = at < 0 ? [] : new LiteralParser(file, text.slice(at + 1), line).values();
    if (values.length > 1) throw file.error(line, 'expected a neighbour and one dictionary.', text);
    elements.edge(list.source, (at < 0 ? text : text.slice(0, at)).trim(), line, propertiesOf(values[0]));
  };
  await file.eachLine((text, line) => {
    if (text.trim() === '' || (list.left === 0 && COMMENT.test(text))) return;
    if (list.left > 0) {
      list.left--;
      draft.badLines.attempt(() => readNeighbour(text, line));
      return;
    }
    const [, source, count] = /^(.+)[ \t,;|](\d+)$/.exec(text.trim()) ?? [];
    if (source === undefined) throw file.error(line, 'expected a vertex and the number of its neighbours.', text);
    list = { source: source.trim(), left: Number(count), line };
    draft.declared.push(draft.codes.ofText(list.source));
  });
  if (list.left > 0 && !file.cut)
    throw file.error(list.line, `the file ends ${plural(list.left, 'neighbour')} short of this count.`);
  elements.finish();
}
