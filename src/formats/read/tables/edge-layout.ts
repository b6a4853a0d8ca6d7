import { excerpt, ReadError } from '../errors.ts';
import { message, type SettingName } from '../message.ts';
import { type Note, plural, warning } from '../notes.ts';
import type { ReadSettings } from '../read-options.ts';
import { looksNumeric } from '../text/numbers.ts';
import type { Row } from '../text/rows.ts';
import { separatorName } from '../text/separator.ts';
import { adjacencyAdvice, guessEnds } from './choose-ends.ts';
import { countsRows, holdsTimes } from './column-evidence.ts';
import { columnsNamed, type Ends, findColumn, WEIGHT_LIKE_NAME, WEIGHT_NAME, weightToOffer } from './column-names.ts';
import type { Table } from './table.ts';
import { commentHeader } from './table-top.ts';

/** Which column of an edge list is which, counted from 0. */
export interface EdgeLayout {
  readonly source: number;
  readonly target: number;
  readonly weight: number | undefined;
  readonly notes: readonly Note[];
}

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

  const notes: Note[] = [];
  const header = table.header ? `${file.where(table.header.line)} is the header` : 'there is no header';
  if (file.separator) notes.push(`Fields are separated by ${separatorName(file.separator)}, and ${header}.`);
  else if (!file.names) notes.push(`In ${file.name}, ${header}.`);
  notes.push(`Edges run from ${table.describe(source)} to ${table.describe(target)}.`);
  if (weight !== undefined) {
    notes.push(`Weights come from ${table.describe(weight)}.`);
    if (!table.header && options.weight === undefined) notes.push(...warningsAboutWeight(table, weight));
  } else if (options.weight === undefined) {
    const candidates = otherColumns(table, [source, target]).filter(
      (column) =>
        table.header?.cells[column] !== '' &&
        isNumeric(table, column) &&
        !holdsTimes(table, column) &&
        !countsRows(table, column),
    );
    const offered = weightToOffer(candidates.map((column) => table.names[column]));
    const numeric = candidates.find((column) => table.names[column] === offered);
    if (numeric !== undefined)
      notes.push(message`Every edge weighs 1. To use ${table.describe(numeric)}, ${{ advice: 'chooseItAsWeight' }}.`);
  }
  return { source, target, weight, notes };
}

export function oneField(table: Table, row: Row): Error {
  const advice = table.file.separator === ' ' ? adjacencyAdvice(table) : '';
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
  const usual = guessEnds(table);
  const other = (given: number, side: number): number => (usual[side] === given ? usual[1 - side] : usual[side]);
  if (source !== undefined) return [source, other(source, 1)];
  return target === undefined ? usual : [other(target, 0), target];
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

/** A weight that was chosen only for its place may be something else. */
function warningsAboutWeight(table: Table, column: number): Note[] {
  const none = message`${{ use: { weight: 'none' } }}`;
  if (holdsTimes(table, column))
    return [warning(message`The weights in ${table.describe(column)} look like times. If they are, ${none}.`)];
  const comment = commentHeader(table.file);
  const name = comment?.cells[column];
  if (!name || table.file.separator === ' ' || weightToOffer([name]) !== undefined) return [];
  return [
    warning(
      message`The comment on line ${comment.line} calls the weights "${excerpt(name)}". If they are no weights, ${none}.`,
    ),
  ];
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
