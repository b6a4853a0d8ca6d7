import { Elements } from '../elements.ts';
import type { GraphDraft } from '../graph-draft.ts';
import type { ReadSettings } from '../read-options.ts';
import type { TextFile } from '../text/text-file.ts';
import { checkRecordCount, declaredCount, declareNumbered, numberedId, wordsOf } from './numbered.ts';

const BANNER =
  /^\s*%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|pattern)\s+(general|symmetric|skew-symmetric)\s*$/i;

/** Entry (i, j) is an edge from i to j. A symmetric matrix is undirected, and one that is not square is two-mode. */
export async function readMatrixMarket(file: TextFile, draft: GraphDraft, options: ReadSettings): Promise<void> {
  const bannerAt = Math.max(
    0,
    file.sample.findIndex((text) => text.trim() !== ''),
  );
  const [, layout, field, symmetry] = BANNER.exec(file.sample[bannerAt]?.toLowerCase() ?? '') ?? [];
  if (!layout) {
    const reason = 'expected a Matrix Market banner for a real, integer or pattern matrix.';
    throw file.error(bannerAt + 1, reason, file.sample[bannerAt]);
  }
  const elements = new Elements(file, draft, options);
  const isDense = layout === 'array';
  const isSkew = symmetry === 'skew-symmetric';
  let size: { rows: number; columns: number; entries: number; line: number } | undefined;
  let prefixes: readonly string[] = ['', ''];
  let found = 0;
  // Where the next entry of a dense matrix goes. It is written by columns, and a symmetric one from the diagonal down.
  const topOf = (column: number): number => (symmetry === 'general' ? 1 : column + Number(isSkew));
  const next = { row: topOf(1), column: 1 };

  const readSize = (words: readonly string[], line: number): void => {
    const [rows, columns] = [0, 1].map((at) => declaredCount(file, line, words[at], 'vertices'));
    const stored = symmetry === 'general' ? rows * columns : (rows * (rows + (isSkew ? -1 : 1))) / 2;
    size = { rows, columns, line, entries: declaredCount(file, line, isDense ? String(stored) : words[2], 'edges') };
    if (options.twoMode ?? rows !== columns) prefixes = draft.keepModesApart('row', 'column');
  };
  const readEntry = (words: string[], line: number, rows: number, columns: number): void => {
    if (isDense) {
      words.unshift(String(next.row), String(next.column));
      if (++next.row > rows) next.row = topOf(++next.column);
      if (Number(words[2]) === 0) return;
    }
    const [row, column] = [numberedId(file, line, words[0], rows), numberedId(file, line, words[1], columns)];
    const value = words[2];
    if (value === undefined && field !== 'pattern') throw file.error(line, 'the entry has no value.', words.join(' '));
    elements.edge(prefixes[0] + row, prefixes[1] + column, line, value === undefined ? [] : [['weight', value]]);
    if (isSkew) elements.edge(prefixes[0] + column, prefixes[1] + row, line, [['weight', -Number(value ?? 1)]]);
  };
  await file.eachLine((text, line) => {
    const words = wordsOf(text);
    if (words.length === 0 || words[0][0] === '%') return;
    if (!size) return readSize(words, line);
    const { rows, columns } = size;
    found++;
    draft.badLines.attempt(() => readEntry(words, line, rows, columns));
  });

  if (!size) throw file.error(bannerAt + 1, 'no line with the size of the matrix follows the banner.');
  checkRecordCount(file, draft, size.line, size.entries, found);
  declareNumbered(file, draft, size.rows, prefixes[0]);
  if (prefixes[1] || size.columns > size.rows) declareNumbered(file, draft, size.columns, prefixes[1]);
  if (isSkew)
    draft.notes.push('The matrix is skew-symmetric, so each entry also gives a reverse edge of the opposite weight.');
  elements.finish(symmetry !== 'symmetric');
}
