// Holds the edges that a table gave against what a graph is usually like, since a wrong guess gives an odd graph.
import { gathered, textsOf } from '../../columns/cells.ts';
import { IntegerIndex } from '../../columns/integer-index.ts';
import type { GraphDraft } from '../graph-draft.ts';
import { message } from '../message.ts';
import { plural, warning } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { unclearEnds } from './choose-ends.ts';
import { countsRows, holdsIntegers, holdsTimes, overlap, overlapOf, TELLING_ROWS } from './column-evidence.ts';
import { areTwoKinds, type Ends, endColumns } from './column-names.ts';
import type { Table } from './table.ts';

/** What R, pandas, databases and spreadsheets write for a missing value. */
export const MISSING_VALUES = ['NA', '\\N', 'null', 'NULL', 'NaN', 'nan', 'None', 'N/A', 'n/a', '#N/A', '<NA>'];
const MOST_ROWS_COMPARED = 200_000;

/** Call it once the weights are among the draft's fields. */
export function checkEdges(table: Table, ends: Ends, options: ReadSettings, draft: GraphDraft): void {
  if ((options.source ?? options.target) === undefined) {
    checkGuess(table, draft);
    if (!table.header && options.weight === undefined) warnOfOtherLayouts(table, draft);
  }
  warnOfMissingValues(draft);
  if (options.twoMode === undefined && !draft.prefixes && looksTwoMode(table, ends) && sidesShareAnId(draft)) {
    draft.notes.push(
      warning(
        message`A source and a target with the same id are read as one vertex. If they are of two kinds, such as users and items, ${{ use: { twoMode: true } }}.`,
      ),
    );
  }
}

function someEdge(draft: GraphDraft, test: (source: number, target: number) => boolean): boolean {
  return draft.ends.pages().some((page) => {
    for (let at = 0; at < page.length; at += 2) if (test(page[at], page[at + 1])) return true;
    return false;
  });
}

function checkGuess(table: Table, draft: GraphDraft): void {
  const numEdges = draft.ends.length / 2;
  const seen = new Set<number>();
  const isTiny =
    numEdges >= (table.width > 3 ? 4 : 10) &&
    !someEdge(draft, (source, target) => seen.add(source).add(target).size > 2);
  const isAllLoops = numEdges >= 3 && !someEdge(draft, (source, target) => source !== target);
  // A preview sees only the start of a file, which may well be all of one pair.
  if ((!isTiny && !isAllLoops) || table.file.isCut?.()) return;
  const gives = isTiny ? `only ${plural(seen.size, 'vertex', 'vertices')}` : 'nothing but self loops';
  const hasOtherColumns = table.width > 3 && !(table.header && endColumns(table.names));
  if (hasOtherColumns) throw unclearEnds(table, [], `The likeliest two give ${gives}. `);
  draft.notes.push(warning(`The ${plural(numEdges, 'row')} give ${gives}. Check which columns are the ends.`));
}

function warnOfOtherLayouts(table: Table, draft: GraphDraft): void {
  const { width, rows } = table;
  if (draft.ends.length === 4 && width > 4 && rows.every(({ cells }) => cells.every((cell) => /^\d+$/.test(cell)))) {
    draft.notes.push(
      warning('The two rows are read as two edges. If they are all sources and all targets, transpose the table.'),
    );
  } else if (weightsLookLikeTargets(table, draft)) {
    draft.notes.push(
      warning(
        message`The weights in column 3 look like the ids in column 2. If column 1 is a time, a layer or a row number, ${{ use: { source: '2', target: '3' } }}.`,
      ),
    );
  }
}

/** The sample raises the doubt, and rows from all over the file settle it, since a sorted file starts with few sources. */
function weightsLookLikeTargets(table: Table, draft: GraphDraft): boolean {
  if (table.width < 3 || table.rows.length < TELLING_ROWS || draft.prefixes || table.file.isCut?.()) return false;
  if (!holdsIntegers(table, 1) || !holdsIntegers(table, 2) || overlap(table, 1, 2) < 0.2) return false;
  const [sources, targets, weights] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const { values } = draft.edgeFields[0];
  const step = Math.ceil(values.length / MOST_ROWS_COMPARED);
  let edge = 0;
  someEdge(draft, (source, target) => {
    if (edge % step === 0) {
      sources.add(source);
      targets.add(target);
      weights.add(Number(values[edge]));
    }
    edge++;
    return false;
  });
  const alike = overlapOf(targets, weights);
  return weights.size >= 12 && alike > 0.4 && (countsRows(table, 0) || overlapOf(sources, targets) < alike / 2);
}

function warnOfMissingValues({ codes, notes }: GraphDraft): void {
  const isSafe = (id: bigint): boolean => Number.isSafeInteger(Number(id));
  const isCode = (id: string): boolean => /^[A-Z]{2}$/.test(id);
  // Among the codes of countries or continents, NA is Namibia or North America.
  const isAmongCodes = (): boolean =>
    codes.texts.size > 1 &&
    codes.texts.size < 1000 &&
    textsOf(gathered(codes.texts.picked())).every(isCode) &&
    codes.longs.keys().every(isSafe);
  const missing = MISSING_VALUES.find((id) => codes.hasName(id) && !(id === 'NA' && isAmongCodes()));
  if (missing === undefined) return;
  notes.push(
    warning(
      message`"${missing}" is read as a vertex, which joins all rows that have it. If it stands for a missing value, ${{ use: { missing } }}.`,
    ),
  );
}

/** The names say so, or the table has the shape of MovieLens: two ids, a rating and perhaps a time. */
function looksTwoMode(table: Table, ends: Ends): boolean {
  if (table.header) return areTwoKinds(table.names[ends[0]], table.names[ends[1]]);
  const isRating = (cell: string): boolean =>
    Number(cell) > 0 && Number(cell) <= 10 && Number.isInteger(2 * Number(cell));
  if (table.width < 3 || !table.sampleOf(2).every(isRating)) return false;
  return (table.width === 4 && holdsTimes(table, 3)) || /rating[^/\\]*$/i.test(table.file.name);
}

function sidesShareAnId(draft: GraphDraft): boolean {
  const sources = new IntegerIndex();
  for (const page of draft.ends.pages()) for (let at = 0; at < page.length; at += 2) sources.add(page[at]);
  const count = sources.size;
  return someEdge(draft, (_, target) => sources.add(target) < count);
}
