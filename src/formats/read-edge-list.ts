import type { Field } from '../engine/graph-data.ts';
import { PagedArray } from './columns/paged-array.ts';
import type { GraphDraft } from './graph-draft.ts';
import { LineTally } from './notes.ts';
import type { ReadOptions } from './read-options.ts';
import { nameKey } from './tables/column-names.ts';
import { ADJACENCY_ADVICE, detectEdgeLayout, oneField, otherColumns } from './tables/edge-layout.ts';
import { EdgeScanner } from './tables/edge-scanner.ts';
import type { Table } from './tables/table.ts';
import { parseNumber, usesDecimalComma } from './text/numbers.ts';
import { filledWidth, type Row, type Separator } from './text/rows.ts';
import { excerpt, type TextFile } from './text/text-file.ts';

/** One edge a row: a source, a target, perhaps a weight, and any further columns. */
export async function readEdgeList(
  file: TextFile,
  separator: Separator,
  draft: GraphDraft,
  options: ReadOptions,
): Promise<void> {
  const { table, source, target, weight, notes } = detectEdgeLayout(file, separator, options);
  const weights = weight === undefined ? undefined : new WeightColumn(table, weight);
  const others = new Map(
    otherColumns(table, [source, target, weight]).map((column): [number, string[]] => [column, []]),
  );
  const widthAdvice = table.header ? '' : ADJACENCY_ADVICE;

  const addRow = (row: Row): void => {
    const { cells } = row;
    if (cells.length === 1) throw oneField(table, row);
    if (cells.length < table.width || filledWidth(cells) > table.width) throw table.wrongWidth(row, widthAdvice);
    if (!cells[source] || !cells[target]) {
      throw file.error(row.line, `the ${cells[source] ? 'target' : 'source'} is empty.`, row.text);
    }
    draft.addEdge(draft.codes.ofText(cells[source]), draft.codes.ofText(cells[target]));
    weights?.add(row);
    for (const [column, values] of others) values.push(cells[column]);
  };
  const plain = table.width > 0 && source === 0 && target === 1 && others.size === 0 && !weights?.decimalComma;
  const scanner = plain ? new EdgeScanner(draft, separator, weights?.values) : undefined;
  draft.notes.push(...notes, ...(await table.read(addRow, scanner?.scan.bind(scanner))));

  if (weights) draft.edgeFields.push(...weights.fields(draft.notes));
  const taken = ['weight', ...draft.edgeFields.map((field) => field.name)];
  for (const field of table.fields(others, taken, draft.notes)) draft.edgeFields.push(field);
  if (options.directed === undefined) readDirection(table, draft);
}

class WeightColumn {
  readonly values = new PagedArray<Float64Array>(Float64Array);
  readonly decimalComma: boolean;
  private readonly table: Table;
  private readonly column: number;
  private readonly empty = new LineTally();
  private readonly commas = new LineTally();

  constructor(table: Table, column: number) {
    this.table = table;
    this.column = column;
    this.decimalComma = usesDecimalComma(table.sampleOf(column), table.separator);
  }

  add({ cells, line, text }: Row): void {
    const cell = cells[this.column];
    const hasComma = cell.includes(',');
    const decimalComma = this.decimalComma || (hasComma && usesDecimalComma([cell], this.table.separator));
    const value = cell === '' ? 1 : parseNumber(cell, decimalComma);
    if (Number.isNaN(value)) {
      const reason = /^[+-]?\d{1,3}(?:[.,'\s]\d{3})+(?:[.,]\d+)?$/.test(cell)
        ? 'may have a thousands separator. Write weights with a decimal point and no grouping.'
        : 'is not a finite number. Correct it, or choose another column or none with --weight.';
      throw this.table.file.error(line, `the weight "${excerpt(cell)}" ${reason}`, text);
    }
    if (cell === '') this.empty.add(line);
    if (hasComma) this.commas.add(line);
    this.values.push(value);
  }

  /** A column such as `cost` also stays under its own name. */
  fields(notes: string[]): Field[] {
    notes.push(
      ...this.empty.notes('An empty weight counts as 1'),
      ...this.commas.notes('A comma in a weight is read as a decimal comma'),
    );
    const values = this.values.toShared();
    const written = this.table.header?.cells[this.column];
    const names = written && written.toLowerCase() !== 'weight' ? ['weight', written] : ['weight'];
    return names.map((name) => ({ name, values }));
  }
}

/** Gephi states direction in a Type column, SNAP and KONECT in a leading comment. */
function readDirection(table: Table, draft: GraphDraft): void {
  const type = draft.edgeFields.find((field) => nameKey(field.name) === 'type');
  const stated = new Set<string>();
  for (const value of type?.values ?? []) if (stated.add(String(value).toLowerCase()).size > 2) break;
  if (stated.size === 1 && (stated.has('directed') || stated.has('undirected'))) {
    draft.directed = stated.has('directed');
    draft.notes.push(`The graph is ${[...stated][0]}, as column "${type?.name}" says.`);
  } else if (stated.has('undirected')) {
    draft.notes.push(`Column "${type?.name}" calls only some edges undirected, but a graph is all one or the other.`);
  } else {
    const comments = table.file.sample.slice(0, (table.rows[0]?.line ?? 1) - 1);
    const at = comments.findIndex((line) => /^(?:#\s*(?:un)?directed\b|%\s*a?sym\b)/i.test(line));
    if (at < 0) return;
    draft.directed = /^.\s*(?:directed|asym)/i.test(comments[at]);
    draft.notes.push(
      `The graph is ${draft.directed ? 'directed' : 'undirected'}, as the comment on line ${at + 1} says.`,
    );
  }
}
