import { SuperstepError } from '../../engine/errors.ts';
import { plural } from '../notes.ts';
import type { ReadOptions } from '../read-options.ts';
import { looksNumeric, PLAIN_INTEGER } from '../text/numbers.ts';
import { filledWidth, type Row, type Separator, sampleRows } from '../text/rows.ts';
import { SEPARATOR_NAMES } from '../text/separator.ts';
import { excerpt, type TextFile } from '../text/text-file.ts';
import { columnsNamed, endColumns, findColumn, nameKey, WEIGHT_LIKE_NAME, WEIGHT_NAME } from './column-names.ts';
import { findHeader, standsOverNumbers, Table } from './table.ts';

/** Which column of an edge list is which, counted from 0. */
export interface EdgeLayout {
  readonly table: Table;
  readonly source: number;
  readonly target: number;
  readonly weight: number | undefined;
  readonly notes: readonly string[];
}

type Ends = readonly [source: number, target: number];

const NAME_THE_ENDS = 'Name them with --source and --target, by name or by number from 1.';
export const ADJACENCY_ADVICE = ' If each line is a vertex and its neighbours, use --format adjlist.';

/** Decides from the first rows alone, so it is quick on a file of any size. */
export function detectEdgeLayout(file: TextFile, separator: Separator, options: ReadOptions): EdgeLayout {
  const sample = sampleRows(file, separator);
  const table = new Table(file, separator, sample, chooseHeader(file, separator, sample, options));
  if (table.width === 0) return { table, source: 0, target: 1, weight: undefined, notes: [] };
  if (table.width === 1) throw oneField(table, table.header ?? table.rows[0]);

  const [source, target] = chooseEnds(table, options);
  const weight = chooseWeight(table, [source, target], options);
  if (source === target || weight === source || weight === target) {
    throw new SuperstepError(`${file.name}: --source, --target and --weight must be different columns.`);
  }

  const header = table.header ? `line ${table.header.line} is the header` : 'there is no header';
  const notes = [
    `Fields are separated by ${SEPARATOR_NAMES[separator]}, and ${header}.`,
    `Edges run from ${table.describe(source)} to ${table.describe(target)}.`,
  ];
  if (!table.header && options.header === undefined && !table.rows[0].cells.some(looksNumeric)) {
    notes.push(
      `Line ${table.rows[0].line} is read as an edge. If it is a header, name its columns with --source and --target.`,
    );
  }
  if (weight !== undefined) {
    notes.push(`Weights come from ${table.describe(weight)}.`);
  } else if (options.weight === undefined) {
    const numeric = otherColumns(table, [source, target]).find((column) => isNumeric(table, column));
    if (numeric !== undefined)
      notes.push(`Every edge weighs 1. To use ${table.describe(numeric)}, name it with --weight.`);
  }
  return { table, source, target, weight, notes };
}

export function oneField(table: Table, row: Row): Error {
  const advice = table.separator === ' ' ? ADJACENCY_ADVICE : '';
  return table.file.error(row.line, `found 1 field, but an edge needs a source and a target.${advice}`, row.text);
}

export function otherColumns(table: Table, used: readonly (number | undefined)[]): number[] {
  return [...table.names.keys()].filter((column) => !used.includes(column));
}

function chooseHeader(file: TextFile, separator: Separator, sample: Row[], options: ReadOptions): Row | undefined {
  if (options.header === false || sample.length === 0) return undefined;
  const given = [options.source, options.target, options.weight === 'none' ? undefined : options.weight];
  const names = given.filter((name): name is string => name !== undefined && !/^\d+$/.test(name));
  const hasNames = (cells: readonly string[]): boolean => names.every((name) => findColumn(cells, name) >= 0);
  const named =
    (names.length > 0 ? findHeader(file, separator, sample, hasNames) : undefined) ??
    findHeader(file, separator, sample, (cells) => namesEnds(cells, sample));
  if (named) return named;
  if (options.header) return sample[0];
  // A title has one cell, so it cannot be an edge, and it is skipped only if a header follows.
  const at = Math.max(
    0,
    sample.findIndex((row) => filledWidth(row.cells) > 1),
  );
  const first = sample[at];
  return standsOverNumbers(first, sample.slice(at + 1)) || numberedPairs(first.cells, sample).length > 0
    ? first
    : undefined;
}

function namesEnds(cells: readonly string[], sample: readonly Row[]): boolean {
  const ends = endColumns(cells);
  if (!ends || cells.some(looksNumeric)) return false;
  return !recurs(cells, [ends.sources[0], ends.targets[0]], sample);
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
function numberedPairs(names: readonly string[], sample: readonly Row[]): Ends[] {
  return names.flatMap((name, column): Ends[] => {
    const stem = /^(.*\p{L})1$/u.exec(nameKey(name))?.[1];
    if (!stem || nameKey(names[column + 1] ?? '') !== `${stem}2`) return [];
    const below = sample.filter((row) => row.cells !== names);
    const alike = below.some((row) => row.cells.some((cell) => nameKey(cell).replace(/\d+$/, '') === stem));
    return below.length === 0 || alike ? [] : [[column, column + 1]];
  });
}

function chooseEnds(table: Table, options: ReadOptions): Ends {
  const source = givenColumn(table, '--source', options.source);
  const target = givenColumn(table, '--target', options.target);
  if (source !== undefined && target !== undefined) return [source, target];
  const usual = table.header ? endsByName(table) : endsByPlace(table);
  const other = (given: number, side: number): number => (usual[side] === given ? usual[1 - side] : usual[side]);
  if (source !== undefined) return [source, other(source, 1)];
  return target === undefined ? usual : [other(target, 0), target];
}

function endsByName(table: Table): Ends {
  const named = endColumns(table.names);
  if (named) {
    // `source` wins over `source_name`.
    const [sources, targets] = [named.sources, named.targets].map((columns) => {
      const bare = columns.filter((column) => !/id|name|node|vertex/.test(nameKey(table.names[column])));
      return bare.length > 0 ? bare : columns;
    });
    if (sources.length === 1 && targets.length === 1) return [sources[0], targets[0]];
  } else {
    const pairs = numberedPairs(table.names, table.rows);
    if (pairs.length === 1) return pairs[0];
    const weights = [WEIGHT_NAME, WEIGHT_LIKE_NAME].flatMap((name) => columnsNamed(table.names, name));
    const rest = otherColumns(table, table.width > 2 ? weights : []);
    if (rest.length === 2) return [rest[0], rest[1]];
    if (table.width === 3 && sharesIds(table, 0, 1) && !sharesIds(table, 1, 2)) return [0, 1];
  }
  const columns = table.names.slice(0, 12).map(excerpt).join(', ');
  throw new SuperstepError(
    `${table.file.name}: cannot tell which columns are the ends of an edge (${columns}). ${NAME_THE_ENDS}`,
  );
}

function endsByPlace(table: Table): Ends {
  if (table.width === 2) return [0, 1];
  const { file, rows } = table;
  const isMatrix =
    rows.length === table.width &&
    rows.every(({ cells }) => cells.length === table.width && cells.every(looksNumeric)) &&
    (rows.every(({ cells }, i) => Number(cells[i]) === 0) ||
      rows.every(({ cells }) => cells.every((cell) => /^[01]$/.test(cell))));
  if (isMatrix) {
    throw new SuperstepError(
      `${file.name} looks like an adjacency matrix, which Superstep does not read. If it is an edge list, pass --source 1 --target 2.`,
    );
  }
  const integers = [0, 1].every((column) => table.sampleOf(column).every((cell) => PLAIN_INTEGER.test(cell)));
  if (integers || table.sampleOf(2).some(looksNumeric) || (sharesIds(table, 0, 1) && !sharesIds(table, 0, 2)))
    return [0, 1];
  const advice = table.separator === ' ' ? ADJACENCY_ADVICE : '';
  throw file.error(
    rows[0].line,
    `cannot tell which of these ${table.width} fields are the ends of an edge. ${NAME_THE_ENDS}${advice}`,
    rows[0].text,
  );
}

function sharesIds(table: Table, a: number, b: number): boolean {
  const ids = new Set(table.sampleOf(a));
  return table.sampleOf(b).some((id) => ids.has(id));
}

function chooseWeight(table: Table, ends: Ends, options: ReadOptions): number | undefined {
  if (options.weight === 'none') return undefined;
  if (options.weight !== undefined) return givenColumn(table, '--weight', options.weight);
  if (!table.header) {
    // One number is enough, so that a mistyped weight is reported and does not turn the column into text.
    return Math.max(...ends) === 1 && table.width > 2 && table.sampleOf(2).some(looksNumeric) ? 2 : undefined;
  }
  const free = (name: RegExp): number[] => columnsNamed(table.names, name).filter((column) => !ends.includes(column));
  const named = free(WEIGHT_NAME);
  if (named.length > 1) {
    throw new SuperstepError(
      `${table.file.name} has ${named.length} weight columns. Choose one by its number with --weight.`,
    );
  }
  const likely = free(WEIGHT_LIKE_NAME).filter((column) => table.sampleOf(column).some(looksNumeric));
  return named[0] ?? (likely.length === 1 ? likely[0] : undefined);
}

function isNumeric(table: Table, column: number): boolean {
  const cells = table.sampleOf(column);
  return cells.length > 0 && cells.every(looksNumeric);
}

function givenColumn(table: Table, flag: string, wanted: string | undefined): number | undefined {
  if (wanted === undefined) return undefined;
  const named = table.header ? findColumn(table.names, wanted) : -1;
  const column = named < 0 && /^\d+$/.test(wanted) ? Number(wanted) - 1 : named;
  if (column >= 0 && column < table.width) return column;
  const has = table.header
    ? `Its columns are ${table.names.slice(0, 30).map(excerpt).join(', ')}.`
    : `It has ${plural(table.width, 'column')}, numbered from 1, and its first row is: ${excerpt(table.rows[0].text)}`;
  throw new SuperstepError(`${table.file.name} has no column "${wanted}" for ${flag}. ${has}`);
}
