import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { checkCount, checkSize, LIMITS } from '../../limits.ts';
import { choose, type Role } from '../containers/choose.ts';
import { allBytes } from '../containers/seekable.ts';
import { zipEntries } from '../containers/zip.ts';
import { decoding } from '../errors.ts';
import type { InputFile } from '../read-options.ts';
import { filledWidth } from '../text/rows.ts';
import { SAMPLE_ROWS } from '../text/text-file.ts';
import { cellText, type RowSource, rowOf, withoutLines } from './row-source.ts';

const EXCEL_ROWS = 2 ** 20;

/** The sheet to read, and the sheet of vertices that goes with it, if there is one. A formula gives its saved value. */
export async function xlsxRows(
  file: InputFile,
  wanted: string | undefined,
  role: Role,
): Promise<{ rows: RowSource; vertices?: RowSource }> {
  const workbook = await checkedCopy(file);
  const sheets = await decoding(file.name, 'workbook', () => readWorkbook(workbook, { parseNumber: numberText }));
  const filled = sheets.filter(({ data }) => data.length > 0).map(({ sheet, data }) => ({ name: sheet, data }));
  const { chosen, vertices } = choose(file.name, filled, 'sheet', wanted, role);
  const sourceOf = ({ name, data }: (typeof filled)[number]): RowSource => {
    const rows = data
      .map((cells, at) => rowOf(cells.map(cellText), at + 1))
      .filter(({ cells }) => filledWidth(cells) > 0);
    return {
      ...withoutLines(`${file.name} (sheet ${name})`),
      isSheet: true,
      directed: nodeXlDirection(filled),
      sample: rows.slice(0, SAMPLE_ROWS),
      async read(handler) {
        for (const row of rows) handler.row(row);
        return data.length;
      },
    };
  };
  return { rows: sourceOf(chosen), vertices: vertices && sourceOf(vertices) };
}

/** NodeXL states the direction in its sheet of metrics. */
function nodeXlDirection(
  sheets: readonly { name: string; data: readonly (readonly unknown[])[] }[],
): boolean | undefined {
  const type = sheets.find(({ name }) => name === 'Overall Metrics')?.data.find(([name]) => name === 'Graph Type')?.[1];
  return type === 'Directed' ? true : type === 'Undirected' ? false : undefined;
}

/** Long integers keep their digits. `1.0` and `1E3` are spellings of the file, not of the user. */
function numberText(written: string): string {
  return /^-?\d+$/.test(written) ? written : cellText(Number(written));
}

/** The library trusts sizes and cell addresses, so it gets a copy of the XML parts that has passed our limits. */
async function checkedCopy(file: InputFile): Promise<ArrayBuffer> {
  const entries = (await zipEntries(file)).filter(({ name }) => /^xl\/.*\.(?:xml|rels)$/.test(name));
  const total = entries.reduce((sum, { size = 0 }) => sum + size, 0);
  checkSize(file.name, total, LIMITS.documentBytes, 'an unpacked workbook');
  const parts: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const entry of entries) {
    const bytes = await allBytes(entry);
    const xml = new TextDecoder().decode(bytes);
    // The library gives an error such as #DIV/0! as an empty cell. As text, it is reported where it matters.
    const withErrorsAsText = xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(?=["'])/g, '$1str');
    parts[entry.name] = withErrorsAsText.length === xml.length ? bytes : new TextEncoder().encode(withErrorsAsText);
    cells += extentOf(file.name, xml);
    checkCount(file.name, cells, LIMITS.cells, 'cells in a workbook, empty ones included');
  }
  return zipSync(parts, { level: 0 }).buffer;
}

function extentOf(name: string, xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Za-z]*)([^"'<]*)/g)) {
    rows = Math.max(rows, Number(digits) || 0);
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkCount(name, rows, EXCEL_ROWS, 'rows in a sheet');
  return rows * columns;
}
