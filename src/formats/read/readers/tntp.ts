import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { warning } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { numberOrText } from '../text/numbers.ts';
import type { TextFile } from '../text/text-file.ts';
import { checkRecordCount, declaredCount, wordsOf } from './numbered.ts';

/** The columns after the two ends, in the order that the format fixes. */
const COLUMNS = ['capacity', 'length', 'free_flow_time', 'b', 'power', 'speed', 'toll', 'link_type'];

/** A road network of the Transportation Networks collection: metadata in angle brackets, and then a link a line. */
export async function readTntp(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options);
  let declared: { links: number; line: number } | undefined;
  let [names, found] = [COLUMNS, 0];
  const readLink = (text: string, line: number): void => {
    const [source, target, ...values] = wordsOf(text.replace(/[;~].*/, ''));
    if (![source, target].every((id) => /^\d+$/.test(id ?? '')))
      throw file.error(line, 'expected a link that starts with the numbers of two nodes.', text);
    elements.edge(
      source,
      target,
      line,
      values.map((value, at) => [names[at] ?? `column${at + 3}`, numberOrText(value)]),
    );
  };
  await file.eachLine((content, line) => {
    const text = content.trim();
    const [, key, value] = /^<([^>]*)>\s*(\S*)/.exec(text) ?? [];
    if (key === 'TOTAL OD FLOW')
      throw file.error(line, 'this is a table of trips between zones. Open the _net file of the network.');
    if (key === 'NUMBER OF LINKS') declared = { links: declaredCount(file, line, value, 'edges'), line };
    if (key === 'FIRST THRU NODE' && Number(value) > 1)
      draft.notes.push(
        warning(`The file says that no route may pass through the nodes below ${value}. Here routes can.`),
      );
    if (key !== undefined || text === '') return;
    if (text.startsWith('~')) {
      const cells = text
        .slice(1)
        .replace(/;.*/, '')
        .trim()
        .split(text.includes('\t') ? /\s*\t\s*/ : /\s+/);
      // A name may carry its unit, as `Length (ft)` does.
      if (found === 0 && cells.length > 2 && /^(?:init|tail|from)/i.test(cells[0]))
        names = cells.slice(2).map((name) => name.replace(/\(.*/, '').trim().toLowerCase().replaceAll(' ', '_'));
      return;
    }
    found++;
    draft.badLines.attempt(() => readLink(text, line));
  });
  if (declared) checkRecordCount(file, draft, declared.line, declared.links, found);
  elements.finish(true);
}
