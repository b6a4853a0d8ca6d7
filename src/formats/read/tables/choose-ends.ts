// Which two columns of a table are the ends of an edge. Where the evidence is weak, reading stops with a question.
import { excerpt, ReadError } from '../errors.ts';
import { type Message, message } from '../message.ts';
import type { Question, ReadSettings } from '../read-options.ts';
import { looksNumeric, PLAIN_INTEGER } from '../text/numbers.ts';
import { DATE_OR_TIME, evidenceAgainstFirstTwo, holdsIntegers, overlap, pairsByOverlap } from './column-evidence.ts';
import {
  affixedPairs,
  areTwoKinds,
  columnsNamed,
  DEFAULT_NAME,
  type Ends,
  endColumns,
  letteredPairs,
  nameKey,
  namesAnEnd,
  sideInName,
  WEIGHT_LIKE_NAME,
  WEIGHT_NAME,
} from './column-names.ts';
import { isBareMatrix } from './shapes.ts';
import type { Table } from './table.ts';
import { numberedPairs } from './table-top.ts';

const NAME_THE_ENDS = message`${{ advice: 'chooseEnds' }}.`;

export function guessEnds(table: Table): Ends {
  return table.header ? endsByName(table) : endsByPlace(table);
}

function endsByName(table: Table): Ends {
  const { names } = table;
  const named = endColumns(names);
  if (named && !isPeriod(table, [named.sources[0], named.targets[0]])) {
    const { sources, targets } = named;
    if (sources.length === 1 && targets.length === 1) return [sources[0], targets[0]];
    throw unclearEnds(table);
  }
  const columns = [...names.keys()].filter((column) => !isRowNumber(table, column));
  const unnamed = columns.every((column) => DEFAULT_NAME.test(nameKey(names[column])));
  if (unnamed && columns.length === 3 && isBareMatrix(table.rows)) throw matrixOrEdges(table, columns);
  const [pairs = []] = [numberedPairs(names, table.rows), affixedPairs(names), letteredPairs(names)]
    .map((found) => found.filter((pair) => !isPeriod(table, pair)))
    .filter((found) => found.length > 0);
  if (pairs.length === 1) return pairs[0];
  if (unnamed && columns.length > 2 && table.sampleOf(columns[2]).every(looksNumeric)) return [columns[0], columns[1]];

  if (pairs.length === 0 && columns.length > 2 && startsWithTwoKinds(table, columns)) return [columns[0], columns[1]];

  const weightNames = columns.length > 2 ? [WEIGHT_NAME, WEIGHT_LIKE_NAME] : [WEIGHT_NAME];
  const weights = weightNames.flatMap((name) => columnsNamed(names, name));
  const rest = columns.filter((column) => !weights.includes(column));
  const [first, second, third] = rest;
  if (rest.length === 2) {
    const [firstSide, secondSide] = rest.map((column) => sideInName(names[column]));
    const ends: Ends = firstSide === 1 && secondSide === 0 ? [second, first] : [first, second];
    const sides = rest.map((column) => namesAnEnd(names[column]));
    // A lone `source` suggests that its partner is missing, unless the ids show otherwise.
    if (sides.every((side) => side === undefined)) return ends;
    if (sharesIds(table, first, second)) return sides[0] === 'target' || sides[1] === 'source' ? [second, first] : ends;
  } else if (
    columns.length === 3 &&
    rest.length === 3 &&
    sharesIds(table, first, second) &&
    !sharesIds(table, second, third)
  ) {
    return [first, second];
  }
  throw unclearEnds(table, pairs);
}

/** As in `userId,movieId,rating,timestamp`: a user and a thing, and after them only what measures or dates their link. */
function startsWithTwoKinds(table: Table, [first, second, ...rest]: readonly number[]): boolean {
  const { names } = table;
  const describes = (column: number): boolean =>
    !/(?:^|[^a-z])id(?:$|[^a-z])|Id$/.test(names[column]) &&
    !areTwoKinds(names[first], names[column]) &&
    !areTwoKinds(names[second], names[column]) &&
    table.sampleOf(column).every((cell) => looksNumeric(cell) || DATE_OR_TIME.test(cell));
  const isId = (column: number): boolean => !/(?:time|date|type|count|age|category)$/.test(nameKey(names[column]));
  return areTwoKinds(names[first], names[second]) && isId(first) && isId(second) && rest.every(describes);
}

/** Whether columns such as `start` and `end` say when an edge exists, while two others are its ends. */
function isPeriod(table: Table, [start, end]: Ends): boolean {
  if (table.width < 4) return false;
  const cells = [start, end].flatMap((column) => table.sampleOf(column));
  if (cells.length > 0 && cells.every((cell) => DATE_OR_TIME.test(cell)))
    return nameKey(table.names[start]) !== 'source';
  if (nameKey(table.names[start]) !== 'start' || !cells.every(looksNumeric)) return false;
  const isOrdered = table.rows.every((row) => !row.cells[end] || Number(row.cells[start]) <= Number(row.cells[end]));
  const isNames = (column: number): boolean => !table.sampleOf(column).some(looksNumeric);
  return (
    isOrdered &&
    (numberedPairs(table.names, table.rows).length > 0 || (isNames(0) && isNames(1) && sharesIds(table, 0, 1)))
  );
}

/** pandas and R write the number of each row first, under no name. */
function isRowNumber(table: Table, column: number): boolean {
  if (column > 0 || table.width < 3 || !/^(?:|Unnamed: 0|__index_level_0__)$/.test(table.header?.cells[0] ?? 'none'))
    return false;
  return table.sampleOf(0).every((cell) => PLAIN_INTEGER.test(cell));
}

function endsByPlace(table: Table): Ends {
  if (table.width === 2) return [0, 1];
  if (isBareMatrix(table.rows) || isMostlyZeros(table)) throw matrixOrEdges(table, [0, 1]);
  const evidence = evidenceAgainstFirstTwo(table);
  if (evidence) throw unclearEnds(table, [], `${evidence} `);
  const integers = holdsIntegers(table, 0) && holdsIntegers(table, 1);
  if (integers || table.sampleOf(2).some(looksNumeric) || (sharesIds(table, 0, 1) && !sharesIds(table, 0, 2)))
    return [0, 1];
  throw unclearEnds(table);
}

/** As an edge list, a sparse matrix would be loops at a vertex called 0. */
function isMostlyZeros({ rows, width }: Table): boolean {
  const loops = rows.filter(({ cells }) => Number(cells[0]) === 0 && Number(cells[1]) === 0).length;
  return width > 3 && loops > 1 && loops >= rows.length / 4 && rows.every(({ cells }) => cells.every(looksNumeric));
}

function matrixOrEdges({ file }: Table, [source, target]: readonly number[]): ReadError {
  return new ReadError(
    message`${file.name} may be an adjacency matrix or an edge list. ${{ advice: 'sayWhetherMatrix' }}`,
    {
      question: {
        about: 'format',
        text: 'Is this an adjacency matrix or an edge list?',
        choices: [
          { label: 'An adjacency matrix', options: { format: 'matrix' } },
          { label: 'An edge list', options: { source: String(source + 1), target: String(target + 1) } },
        ],
      },
    },
  );
}

/** `likely` are pairs whose names speak for them. `evidence` says what was wrong with the first guess. */
export function unclearEnds(table: Table, likely: readonly Ends[] = [], evidence = ''): ReadError {
  const { file, rows, header } = table;
  const others = otherReadings(table);
  const advice = others.reduce(
    (all: Message, other) => message`${all}${other.advice}`,
    message`${NAME_THE_ENDS}${likeliestPair(table, likely)}`,
  );
  const question: Question = {
    about: 'ends',
    text: 'Which columns are the ends of an edge?',
    choices: [...pairChoices(table, likely), ...others.map(({ label, format }) => ({ label, options: { format } }))],
  };
  if (header) {
    const columns = table.names.slice(0, 12).map(excerpt).join(', ');
    const cause = message`${file.name}: cannot tell which columns are the ends of an edge (${columns}). ${evidence}${advice}`;
    return new ReadError(cause, { question });
  }
  const cause = message`cannot tell which of these ${table.width} fields are the ends of an edge. ${evidence}${advice}`;
  return new ReadError(cause, { place: file.error(rows[0].line, cause, rows[0].text).place, question });
}

/** Names the pair of columns that the sample speaks for, if it speaks for any. */
function likeliestPair(table: Table, likely: readonly Ends[]): Message {
  const ends = likely[0] ?? pairsByOverlap(table).find(({ isLikely }) => isLikely)?.ends;
  if (!ends) return '';
  const [source, target] = ends.map((column) => table.describe(column));
  return message` If edges run from ${source} to ${target}, ${{ use: optionsFor(ends) }}.`;
}

function optionsFor([source, target]: Ends): ReadSettings {
  return { source: String(source + 1), target: String(target + 1) };
}

/** The other formats that the sampled rows would fit. */
function otherReadings(table: Table): { label: string; format: string; advice: Message }[] {
  const { rows, header } = table;
  const hasIdColumn = new Set(rows.map(({ cells }) => cells[0])).size === rows.length;
  const hasEntries = rows.every(({ cells }) => cells.slice(1).every((cell) => cell === '' || looksNumeric(cell)));
  const startsWithNumbers = rows.every(({ cells }) => looksNumeric(cells[0]));
  const hasRowNames = hasIdColumn && (!startsWithNumbers || header !== undefined || rows.length + 1 === table.width);
  // Without names for its rows, a matrix is square, or else it says with 0 and 1 who belongs to what.
  const hasOnlyEntries =
    startsWithNumbers && (rows.length === table.width || rows.every(({ cells }) => Number(cells[0]) <= 1));
  const readings = [
    {
      fits: header && hasIdColumn,
      format: 'vertices',
      label: 'None: it is a table of vertices',
      advice: message` A table of vertices takes ${{ format: 'vertices' }}.`,
    },
    {
      fits: hasEntries && nameKey(table.names[0]) !== 'id' && (hasRowNames || hasOnlyEntries),
      format: 'matrix',
      label: 'None: it is a matrix',
      advice: message` A matrix takes ${{ format: 'matrix' }}.`,
    },
    {
      fits: adjacencyAdvice(table) !== '',
      format: 'adjlist',
      label: 'None: each line is a vertex and its neighbours',
      advice: adjacencyAdvice(table),
    },
  ];
  return readings.filter(({ fits }) => fits);
}

/** Nothing, unless the sampled lines would make sense as an adjacency list: each for another vertex, and with no weights. */
export function adjacencyAdvice({ file, header }: Table): Message {
  const rows = file.sample.map(({ cells }) => cells);
  const isNoId = (cell: string): boolean => /^-?\d*[.,]\d+$|[{}]/.test(cell);
  const fits =
    new Set(rows.map(([vertex]) => vertex)).size === rows.length && !rows.some((cells) => cells.some(isNoId));
  const vertices = new Set(rows.map(([vertex]) => vertex));
  const neighbours = rows.flatMap((cells) => cells.slice(1));
  // Lines of one length are a table, unless they go on with the vertices that start other lines.
  const isLists =
    rows.some(({ length }) => length !== rows[0].length) ||
    neighbours.filter((id) => vertices.has(id)).length > 0.6 * neighbours.length;
  const isVaried =
    rows.reduce((count, cells) => count + new Set(cells).size, 0) > 0.7 * (neighbours.length + rows.length);
  return file.separator && !header && fits && isLists && isVaried
    ? message` If each line is a vertex and its neighbours, ${{ use: { format: 'adjlist' } }}.`
    : '';
}

/** Offers the likely pairs, or else those that share the most ids. */
function pairChoices(table: Table, likely: readonly Ends[]): Question['choices'] {
  const pairs = likely.length > 0 ? likely : pairsByOverlap(table).map(({ ends }) => ends);
  return pairs.slice(0, likely.length > 0 ? 6 : 3).map((ends) => ({
    label: `From ${table.describe(ends[0])} to ${table.describe(ends[1])}`,
    options: optionsFor(ends),
  }));
}

function sharesIds(table: Table, a: number, b: number): boolean {
  return overlap(table, a, b) > 0;
}
