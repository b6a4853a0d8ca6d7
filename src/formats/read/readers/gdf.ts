import type { FieldValue } from '../../../engine/graph-data.ts';
import { checkCount, LIMITS } from '../../limits.ts';
import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { plural } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { numberOrText } from '../text/numbers.ts';
import { filledWidth } from '../text/rows.ts';
import type { TextFile } from '../text/text-file.ts';
import { statedDirection } from './json-values.ts';

/** A cell in quotes, or else up to the next comma. A single quote is an apostrophe, unless the cell ends after it. */
const CELL = /[ \t]*(?:'((?:[^']|'(?<!,')(?![ \t]*(?:,|$)))*)'[ \t]*(?=,|$)|"((?:[^"]|"")*)"[ \t]*(?=,|$)|([^,]*))/y;

interface Column {
  readonly name: string;
  readonly type: string;
  readonly fallback: string;
}

/** GUESS's format, which Gephi reads: a `nodedef>` table and an `edgedef>` table. Edges are undirected unless they say otherwise. */
export async function readGdf(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const elements = new Elements(file, draft, options, true);
  let table: { isEdges: boolean; columns: readonly Column[] } | undefined;
  const readRow = (text: string, line: number): void => {
    if (!table) throw file.error(line, 'expected a line that starts with nodedef> before this one.', text);
    const [{ isEdges, columns }, cells] = [table, cellsOf(text)];
    if (filledWidth(cells) > columns.length)
      throw file.error(
        line,
        `found ${plural(filledWidth(cells), 'field')}, but the header has ${columns.length}.`,
        text,
      );
    const properties = new Map(
      columns
        .map((column, at) => [column.name, typed(cells[at] || column.fallback, column.type)] as const)
        .slice(isEdges ? 2 : 1),
    );
    if (!isEdges) {
      elements.vertex(cells[0], line, properties);
      return;
    }
    const directed = statedDirection(properties.get('directed'));
    properties.delete('directed');
    elements.edge(cells[0], cells[1], line, properties, directed);
  };
  await file.eachLine((text, line) => {
    const [, kind, header] = /^\s*(node|edge)def>(.*)/i.exec(text) ?? [];
    if (kind) {
      table = { isEdges: kind.toLowerCase() === 'edge', columns: header.split(/,(?![\d\s]*\))/).map(columnOf) };
      checkCount(file.name, table.columns.length, LIMITS.columns, 'columns in a table');
    } else if (text.trim() !== '' && !/^#(?:\s|$)/.test(text)) {
      draft.badLines.attempt(() => readRow(text, line));
    }
  });
  elements.finish(false);
}

/** Such as `weight DOUBLE default 1`. */
function columnOf(definition: string): Column {
  const [name, type = '', ...rest] = definition.trim().split(/\s+/);
  const fallback = /^default$/i.test(rest[0] ?? '') ? cellsOf(rest.slice(1).join(' '))[0] : '';
  return { name: /^directed$/i.test(name) ? 'directed' : name, type, fallback };
}

function cellsOf(text: string): string[] {
  const cells: string[] = [];
  for (CELL.lastIndex = 0; CELL.lastIndex <= text.length; CELL.lastIndex++) {
    const [, single, double, bare] = CELL.exec(text) as RegExpExecArray;
    cells.push(single ?? double?.replaceAll('""', '"') ?? bare.trim());
  }
  return cells;
}

function typed(cell: string, type: string): FieldValue {
  if (cell === '') return null;
  if (/^bool/i.test(type)) return statedDirection(cell) ?? cell;
  return /^(?:varchar|char|text)/i.test(type) ? cell : numberOrText(cell);
}
