import { excerpt, ReadError } from '../errors.ts';
import { type Message, message, type SettingName } from '../message.ts';
import { plural } from '../notes.ts';
import type { Question, ReadSettings } from '../read-options.ts';
import { looksNumeric, PLAIN_INTEGER } from '../text/numbers.ts';
import type { Row } from '../text/rows.ts';
import { separatorName } from '../text/separator.ts';
import {
  columnsNamed,
  type Ends,
  endColumns,
  findColumn,
  nameKey,
  namesAnEnd,
  WEIGHT_LIKE_NAME,
  WEIGHT_NAME,
} from './column-names.ts';
import { isBareMatrix } from './shapes.ts';
import type { Table } from './table.ts';
import { numberedPairs } from './table-top.ts';

/** Which column of an edge list is which, counted from 0. */
export interface EdgeLayout {
  readonly source: number;
  readonly target: number;
  readonly weight: number | undefined;
  readonly notes: readonly Message[];
}

const NAME_THE_ENDS = message`${{ advice: 'chooseEnds' }}.`;
export const ADJACENCY_ADVICE = message` If each line is a vertex and its neighbours, ${{ use: { format: 'adjlist' } }}.`;

/** Decides from the first rows alone, so it is quick on a file of any size. */
export function detectEdgeLayout(table: Table, options: ReadSettings): EdgeLayout {
  const { file } = table;
  if (table.width === 0) return { source: 0, target: 1, weight: undefined, notes: [] };
  if (table.width === 1) throw oneField(table, table.header?.line ? table.header : (table.rows[0] ?? table.header));

  const [source, target] = chooseEnds(table, options);
  const weight = chooseWeight(table, [source, target], options);
  if (source === target || weight === source || weight === target) {
    throw new ReadError(message`${file.name}: ${{ advice: 'endsAndWeight' }} must be different columns.`);
  }

  const notes: Message[] = [];
  const header = table.header ? `${file.where(table.header.line)} is the header` : 'there is no header';
  if (file.separator) notes.push(`Fields are separated by ${separatorName(file.separator)}, and ${header}.`);
  else if (!file.names) notes.push(`In ${file.name}, ${header}.`);
  notes.push(`Edges run from ${table.describe(source)} to ${table.describe(target)}.`);
  if (weight !== undefined) {
    notes.push(`Weights come from ${table.describe(weight)}.`);
  } else if (options.weight === undefined) {
    const numeric = otherColumns(table, [source, target]).find((column) => isNumeric(table, column));
    if (numeric !== undefined)
      notes.push(message`Every edge weighs 1. To use ${table.describe(numeric)}, ${{ advice: 'chooseItAsWeight' }}.`);
  }
  return { source, target, weight, notes };
}

export function oneField(table: Table, row: Row): Error {
  const advice = table.file.separator === ' ' ? ADJACENCY_ADVICE : '';
  return table.file.error(
    row.line,
    message`found 1 field, but an edge needs a source and a target.${advice}`,
    row.text,
  );
}

export function otherColumns(table: Table, used: readonly (number | undefined)[]): number[] {
  return [...table.names.keys()].filter((column) => !used.includes(column));
}

function chooseEnds(table: Table, options: ReadSettings): Ends {
  const source = givenColumn(table, 'source', options.source);
  const target = givenColumn(table, 'target', options.target);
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
    const weightNames = table.width > 2 ? [WEIGHT_NAME, WEIGHT_LIKE_NAME] : [WEIGHT_NAME];
    const rest = otherColumns(
      table,
      weightNames.flatMap((name) => columnsNamed(table.names, name)),
    );
    if (rest.length === 2) {
      const [first, second] = rest;
      const sides = rest.map((column) => namesAnEnd(table.names[column]));
      // A lone `source` suggests that its partner is missing, unless the ids show otherwise.
      if (sides.every((side) => side === undefined)) return [first, second];
      if (sharesIds(table, first, second))
        return sides[0] === 'target' || sides[1] === 'source' ? [second, first] : [first, second];
    } else if (table.width === 3 && sharesIds(table, 0, 1) && !sharesIds(table, 1, 2)) {
      return [0, 1];
    }
  }
  const columns = table.names.slice(0, 12).map(excerpt).join(', ');
  throw new ReadError(
    message`${table.file.name}: cannot tell which columns are the ends of an edge (${columns}). ${NAME_THE_ENDS} A table of vertices takes ${{ format: 'vertices' }}, and a matrix ${{ format: 'matrix' }}.`,
    { question: whichEnds(table) },
  );
}

function endsByPlace(table: Table): Ends {
  if (table.width === 2) return [0, 1];
  const { file, rows } = table;
  if (isBareMatrix(rows)) {
    throw new ReadError(
      message`${file.name} may be an adjacency matrix or an edge list. ${{ advice: 'sayWhetherMatrix' }}`,
      {
        question: {
          about: 'format',
          text: 'Is this an adjacency matrix or an edge list?',
          choices: [
            { label: 'An adjacency matrix', options: { format: 'matrix' } },
            { label: 'An edge list', options: { source: '1', target: '2' } },
          ],
        },
      },
    );
  }
  const integers = [0, 1].every((column) => table.sampleOf(column).every((cell) => PLAIN_INTEGER.test(cell)));
  if (integers || table.sampleOf(2).some(looksNumeric) || (sharesIds(table, 0, 1) && !sharesIds(table, 0, 2)))
    return [0, 1];
  const advice = file.separator === ' ' ? ADJACENCY_ADVICE : '';
  const reason = message`cannot tell which of these ${table.width} fields are the ends of an edge. ${NAME_THE_ENDS}${advice}`;
  throw new ReadError(reason, {
    place: file.error(rows[0].line, reason, rows[0].text).place,
    question: whichEnds(table),
  });
}

/** Offers the pairs among the first columns, those that share ids first. */
function whichEnds(table: Table): Question {
  const columns = [...table.names.keys()].slice(0, 12);
  const pairs = columns
    .flatMap((a) => columns.slice(a + 1).map((b) => ({ a, b, shared: sharesIds(table, a, b) })))
    .sort((one, other) => Number(other.shared) - Number(one.shared))
    .slice(0, 3)
    .map(({ a, b }) => ({
      label: `From ${table.describe(a)} to ${table.describe(b)}`,
      options: { source: String(a + 1), target: String(b + 1) },
    }));
  const others = table.header
    ? [
        { label: 'None: it is a table of vertices', options: { format: 'vertices' } },
        { label: 'None: it is a matrix', options: { format: 'matrix' } },
      ]
    : [{ label: 'None: each line is a vertex and its neighbours', options: { format: 'adjlist' } }];
  return { about: 'ends', text: 'Which columns are the ends of an edge?', choices: [...pairs, ...others] };
}

function sharesIds(table: Table, a: number, b: number): boolean {
  const ids = new Set(table.sampleOf(a));
  return table.sampleOf(b).some((id) => ids.has(id));
}

function chooseWeight(table: Table, ends: Ends, options: ReadSettings): number | undefined {
  if (options.weight === 'none') return undefined;
  if (options.weight !== undefined) return givenColumn(table, 'weight', options.weight);
  if (!table.header) {
    // One number is enough, so that a mistyped weight is reported and does not turn the column into text.
    return Math.max(...ends) === 1 && table.width > 2 && table.sampleOf(2).some(looksNumeric) ? 2 : undefined;
  }
  const free = (name: RegExp): number[] => columnsNamed(table.names, name).filter((column) => !ends.includes(column));
  const named = free(WEIGHT_NAME);
  if (named.length > 1) {
    throw new ReadError(
      message`${table.file.name} has ${named.length} weight columns. Choose one ${{ advice: 'asWeightByNumber' }}.`,
      {
        question: {
          about: 'weight',
          text: 'Which column holds the weights?',
          choices: named.map((column) => ({ label: `Column ${column + 1}`, options: { weight: String(column + 1) } })),
        },
      },
    );
  }
  const likely = free(WEIGHT_LIKE_NAME).filter((column) => table.sampleOf(column).some(looksNumeric));
  return named[0] ?? (likely.length === 1 ? likely[0] : undefined);
}

function isNumeric(table: Table, column: number): boolean {
  const cells = table.sampleOf(column);
  return cells.length > 0 && cells.every(looksNumeric);
}

function givenColumn(table: Table, setting: SettingName, wanted: string | undefined): number | undefined {
  if (wanted === undefined) return undefined;
  const named = table.header ? findColumn(table.names, wanted) : -1;
  const column = named < 0 && /^\d+$/.test(wanted) ? Number(wanted) - 1 : named;
  if (column >= 0 && column < table.width) return column;
  const has = table.header
    ? `Its columns are ${table.names.slice(0, 30).map(excerpt).join(', ')}.`
    : `It has ${plural(table.width, 'column')}, numbered from 1, and its first row is: ${excerpt(table.rows[0].text)}`;
  throw new ReadError(message`${table.file.name} has no column "${wanted}" for ${{ setting }}. ${has}`);
}
