import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import { LiteralParser, propertiesOf } from '../syntax/literal.ts';
import { COMMENT, type TextFile } from '../text/text-file.ts';

/** What `write_edgelist` writes: `a b {'weight': 2.5}`. The character before the dictionary is the separator. */
export async function readNetworkx(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  const readLine = (text: string, line: number): void => {
    const at = text.search(/[ \t,;|]\{/);
    const ends = at < 0 ? text : text.slice(0, at);
    const [source, target, ...extra] = ends.trim().split(at < 0 || text[at] === ' ' ? /\s+/ : text[at]);
    const values = at < 0 ? [] : new LiteralParser(file, text.slice(at + 1), line).values();
    if (target === undefined || extra.length > 0 || values.length > 1) {
      throw file.error(line, 'expected a source, a target and a dictionary. A name cannot hold the separator.', text);
    }
    elements.edge(source.trim(), target.trim(), line, propertiesOf(values[0]));
  };
  await file.eachLine((text, line) => {
    if (text.trim() !== '' && !COMMENT.test(text)) draft.badLines.attempt(() => readLine(text, line));
  });
  elements.finish();
}
