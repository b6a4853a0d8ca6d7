import { LIMITS } from '../../limits.ts';
import type { ReadSettings } from '../read-options.ts';
import { looksNumeric } from '../text/numbers.ts';
import { cellSplitter, filledWidth, type Row, usualWidth } from '../text/rows.ts';
import {
  affixedPairs,
  type Ends,
  endColumns,
  findColumn,
  letteredPairs,
  nameKey,
  WEIGHT_NAME,
} from './column-names.ts';
import { type RowSource, rowOf } from './row-source.ts';
import type { TableTop } from './table.ts';

const MAX_TITLE_ROWS = 10;

/** Finds the header of an edge table, or else the end of its title. */
export function edgeTableTop(file: RowSource, options: ReadSettings): TableTop {
  const { sample } = file;
  if (file.names) return { header: rowOf(file.names, 0) };
  if (sample.length === 0 || filledWidth(sample[0].cells) > LIMITS.columns) return {};
  const titles = countTitles(file);
  const titleEnd = sample[titles - 1]?.line;
  if (options.header === false) return { titleEnd };
  if (lacksCorner(sample[0], sample.slice(1))) return { header: { ...sample[0], cells: ['', ...sample[0].cells] } };

  const given = [options.source, options.target, options.weight === 'none' ? undefined : options.weight];
  const names = given.filter((name): name is string => name !== undefined && !/^\d+$/.test(name));
  const hasNames = (cells: readonly string[]): boolean => names.every((name) => findColumn(cells, name) >= 0);
  const named =
    (names.length > 0 ? findHeader(file, hasNames) : undefined) ??
    findHeader(file, (cells) => namesEnds(cells, sample)) ??
    // NodeXL has a row of group titles above `Vertex 1` and `Vertex 2`.
    (file.isSheet ? findHeader(file, (cells) => numberedPairs(cells, sample).length > 0) : undefined);
  if (named) return { header: named };
  const commented = commentHeader(file);
  if (commented && numberedPairs(commented.cells, sample).length > 0 && commented.cells.length > 3)
    return { header: commented };
  // BioGRID's header is a comment, and its first column numbers the interactions.
  if (commented && letteredPairs(commented.cells)[0]?.[0] > 0 && file.separator !== ' ') return { header: commented };
  const first = sample[titles];
  const isHeader =
    options.header ||
    isPandasHeader(first, sample.slice(titles + 1)) ||
    standsOverNumbers(first, sample.slice(titles + 1)) ||
    numberedPairs(first.cells, sample).length > 0 ||
    (first.cells.length > 2 && first.cells.some((cell) => WEIGHT_NAME.test(nameKey(cell))));
  return isHeader ? { header: first } : { titleEnd };
}

/** How many rows at the top are a title: words that do not fit the rows below, and name none of their vertices. */
export function countTitles({ sample, separator }: RowSource): number {
  const width = usualWidth(sample.slice(1));
  const count = sample.findIndex(({ cells }) => cells.length === width && filledWidth(cells) > 1);
  if (count < 1 || count > MAX_TITLE_ROWS) return 0;
  const body = sample.slice(count);
  const ids = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  const overNumbers = body.slice(-5).every(({ cells }) => cells.slice(0, 2).every(looksNumeric));
  const setOff = body[0].line > sample[count - 1].line + 1;
  const isTitle = ({ cells }: Row): boolean =>
    !looksNumeric(cells[0]) &&
    !ids.has(cells[0]) &&
    (filledWidth(cells) === 1 || setOff || (overNumbers && (separator === ' ' || cells.length < (width ?? 0))));
  return sample.slice(0, count).every(isTitle) ? count : 0;
}

/** Whether the row is all words, while some column below it holds numbers. */
export function standsOverNumbers(first: Row, below: readonly Row[]): boolean {
  if (first.cells.some(looksNumeric)) return false;
  return first.cells.some((name, column) => {
    const cells = below.map((row) => row.cells[column]).filter(Boolean);
    return name !== '' && cells.length > 0 && cells.every(looksNumeric);
  });
}

/** The first row that `isHeader` accepts, if only titles stand above it. It may be a comment, as NumPy writes it. */
export function findHeader(
  { sample, lines, separator }: RowSource,
  isHeader: (cells: readonly string[]) => boolean,
): Row | undefined {
  const at = sample.slice(0, MAX_TITLE_ROWS).findIndex((row) => isHeader(row.cells));
  if (at >= 0) {
    const width = filledWidth(sample[at].cells);
    const setOff = at > 0 && sample[at].line > sample[at - 1].line + 1;
    const isTitle = ({ cells }: Row): boolean =>
      (setOff || filledWidth(cells) !== width || cells.includes('')) && !cells.every(looksNumeric);
    if (sample.slice(0, at).every(isTitle)) return sample[at];
  }
  const commented = commentHeader({ sample, lines, separator });
  if (commented && isHeader(commented.cells)) return commented;
  // Between blanks, any earlier comment with the right number of words would pass for a header.
  const last = separator === ' ' ? 0 : Math.min((sample[0]?.line ?? 0) - 2, MAX_TITLE_ROWS);
  return Array.from({ length: last }, (_, above) => commentHeader({ sample, lines, separator }, last - above)).find(
    (row) => row && isHeader(row.cells),
  );
}

/** An opening comment, by default the last, if it has as many fields as the rows. */
export function commentHeader(
  { sample, lines, separator }: Pick<RowSource, 'sample' | 'lines' | 'separator'>,
  line = (sample[0]?.line ?? 0) - 1,
): Row | undefined {
  if (line < 1 || !separator) return undefined;
  const text = lines[line - 1];
  const cells = cellSplitter(separator)(text.replace(/^\s*[#%]+/, ''));
  const fits = Array.isArray(cells) && cells.length === sample[0].cells.length;
  return fits ? { cells, line, text } : undefined;
}

function namesEnds(cells: readonly string[], sample: readonly Row[]): boolean {
  const ends = endColumns(cells);
  const pair: Ends | undefined = ends ? [ends.sources[0], ends.targets[0]] : affixedPairs(cells)[0];
  return pair !== undefined && !cells.some(looksNumeric) && !recurs(cells, pair, sample);
}

/** R's `write.table` starts each row with its name, and writes nothing above those names. */
function lacksCorner(top: Row, below: readonly Row[]): boolean {
  if (below.length === 0 || top.cells.length < 2 || top.cells.some(looksNumeric)) return false;
  if (!below.every(({ cells }) => cells.length === top.cells.length + 1)) return false;
  const isQuoted = [top, ...below].every(({ text }) => text.startsWith('"'));
  const names = below.map(({ cells }) => cells[0]);
  return new Set(names).size === names.length && (isQuoted || names.every((name, row) => name === String(row + 1)));
}

/** pandas numbers the columns that have no names, and leaves the cell above its index empty. */
function isPandasHeader({ cells }: Row, below: readonly Row[]): boolean {
  const hasIndex = cells[0] === '';
  const names = cells.slice(Number(hasIndex));
  if (names.length < 2 || below.length === 0 || names.some((name, column) => name !== String(column))) return false;
  return hasIndex || below.every((row) => !row.cells.slice(0, 2).some(looksNumeric));
}

/** Whether a supposed column name is also an id, as in a graph with vertices called `u` or `start`. */
function recurs(names: readonly string[], ends: Ends, sample: readonly Row[]): boolean {
  const [source, target] = ends.map((column) => names[column]);
  if (nameKey(source) === 'source' && nameKey(target) === 'target') return false;
  return sample.some(({ cells }) => {
    const [from, to] = [cells[ends[0]], cells[ends[1]]];
    return (from !== source || to !== target) && [from, to].some((id) => id === source || id === target);
  });
}

/** Neighbouring names such as `node1`, `node2`, unless they are ids of that same pattern. */
export function numberedPairs(names: readonly string[], sample: readonly Row[]): Ends[] {
  return names.flatMap((name, column): Ends[] => {
    const stem = /^(.*\p{L})1$/u.exec(nameKey(name))?.[1];
    if (!stem || nameKey(names[column + 1] ?? '') !== `${stem}2`) return [];
    // In a longer series, such as the coefficients `a0` to `a3`, no two are a pair. R's `V1`, `V2`, `V3` name nothing.
    const inSeries = [names[column - 1], names[column + 2]].some(
      (next) => /^(.*\p{L})[03]$/u.exec(nameKey(next ?? ''))?.[1] === stem,
    );
    if (inSeries && names.slice(0, column).some((before) => before !== '')) return [];
    if (nameKey(names[column - 1] ?? '') === `${stem}0`) return [];
    const below = sample.filter((row) => row.cells !== names);
    const alike = below.some((row) => row.cells.some((cell) => nameKey(cell).replace(/\d+$/, '') === stem));
    return below.length === 0 || alike ? [] : [[column, column + 1]];
  });
}
