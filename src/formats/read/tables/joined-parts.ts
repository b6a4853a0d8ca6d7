import { SuperstepError } from '../../../engine/errors.ts';
import type { ColumnGroup } from '../../columns/column-group.ts';
import type { PartitionValues } from '../containers/table-folder.ts';
import { looksNumeric } from '../text/numbers.ts';
import type { Row } from '../text/rows.ts';
import { SAMPLE_ROWS } from '../text/text-file.ts';
import { endColumns } from './column-names.ts';
import type { CellKind, RowSource } from './row-source.ts';

type OpenPart = () => Promise<RowSource>;

/**
 * One table from several files. Lines are numbered through all of them, and messages turn that back into a place.
 * With `sampleOnly`, only as many parts are opened as it takes to find some rows.
 */
export async function joinedParts(
  first: RowSource,
  rest: readonly OpenPart[],
  sampleOnly: boolean,
): Promise<RowSource> {
  const [lead, others] = await withoutEmptyStart(first, rest);
  const later = sampleOnly ? [] : others;
  const columns = lead.names && (await allColumns(lead, later));
  const names = columns?.names;
  const starts: { offset: number; part: RowSource }[] = [{ offset: 0, part: lead }];
  const locate = (line: number): [RowSource, number] => {
    const { offset, part } = starts.findLast((start) => start.offset < line) ?? starts[0];
    return [part, line - offset];
  };
  return {
    ...lead,
    ...columns,
    isInParts: true,
    where(line) {
      const [part, own] = locate(line);
      return `${part.where(own)} of ${part.name}`;
    },
    error(line, reason, content) {
      const [part, own] = locate(line);
      return part.error(own, reason, content);
    },
    async read(handler) {
      starts.length = 0;
      let total = 0;
      for (const open of [async () => lead, ...later]) {
        const [offset, part] = [total, await open()];
        starts.push({ offset, part });
        const align = aligner(names, part);
        const { columns } = handler;
        const ownColumn = (at: number): number | string => {
          const own = names && part.names ? part.names.indexOf(names[at]) : at;
          return own < 0 ? '' : own;
        };
        total += await part.read({
          ...handler,
          // Other threads would not know where a part has its columns.
          sharing: names ? undefined : handler.sharing,
          columns: columns && ((group) => columns(rearranged(group, ownColumn))),
          row: (row) => handler.row({ ...row, cells: align(row), line: row.line + offset }),
          comment: (line, text) => handler.comment?.(line + offset, text),
          unguarded: (line) => handler.unguarded?.(line + offset),
        });
      }
      return total;
    },
  };
}

/** An empty partition becomes a part with no rows, or with only the header. Nothing can be detected from that. */
async function withoutEmptyStart(first: RowSource, rest: readonly OpenPart[]): Promise<[RowSource, OpenPart[]]> {
  let [lead, skipped] = [first, 0];
  for (; skipped < rest.length && lead.sample.length <= (lead.names ? 0 : 1); skipped++) {
    const [[only], next] = [lead.sample, await rest[skipped]()];
    if (only && (only.cells.some(looksNumeric) || only.text !== next.sample[0]?.text)) break;
    lead = next;
  }
  return [lead, rest.slice(skipped)];
}

/** Spark leaves a JSON key out where its value is null, and a table may gain a column, so every part is asked. */
async function allColumns(
  first: RowSource,
  rest: readonly OpenPart[],
): Promise<{ names: string[]; kinds: CellKind[]; sample: Row[] }> {
  const kinds = new Map<string, CellKind>();
  const sampled: Pick<RowSource, 'names' | 'sample'>[] = [];
  let numSampled = 0;
  for (const open of [async () => first, ...rest]) {
    const { name, names, kinds: own, sample } = await open();
    if (!names && sample.length > 0)
      throw new SuperstepError(`${name} does not name its columns, as ${first.name} does.`);
    names?.forEach((column, at) => {
      kinds.set(column, kinds.get(column) === 'text' ? 'text' : own?.[at]);
    });
    if (numSampled < SAMPLE_ROWS) sampled.push({ names, sample });
    numSampled += sample.length;
  }
  const names = [...kinds.keys()];
  const sample = sampled.flatMap((part) => {
    const align = aligner(names, part);
    return part.sample.map((row) => ({ ...row, cells: align(row) }));
  });
  return { names, kinds: [...kinds.values()], sample };
}

/** Puts a part's cells in the order of the whole table's columns. */
function aligner(wanted: RowSource['names'], { names }: Pick<RowSource, 'names'>): (row: Row) => readonly string[] {
  if (!wanted || !names) return ({ cells }) => cells;
  const columns = wanted.map((name) => names.indexOf(name));
  return ({ cells }) => columns.map((column) => cells[column] ?? '');
}

/** `origin` gives for each column the group's own that it is, or else the text that all its rows have. */
function rearranged(group: ColumnGroup, origin: (column: number) => number | string): ColumnGroup {
  return {
    count: group.count,
    async ids(source, target) {
      const [from, to] = [origin(source), origin(target)];
      return typeof from === 'number' && typeof to === 'number' ? group.ids(from, to) : undefined;
    },
    async cells(column) {
      const own = origin(column);
      return typeof own === 'number' ? group.cells(own) : new Array<string>(group.count).fill(own);
    },
  };
}

/** Adds the columns that a part's folders stand for, unless the part has them itself. */
export function withPartitionColumns(part: RowSource, values: PartitionValues = new Map()): RowSource {
  const [top] = part.sample;
  const added = [...values].filter(([name]) => !(part.names ?? top?.cells)?.includes(name));
  if (added.length === 0) return part;
  const [names, cells] = [added.map(([name]) => name), added.map(([, value]) => value)];
  const isHeader = !part.names && top && !top.cells.some(looksNumeric) && endColumns([...top.cells, ...names]);
  const extended = (row: Row): Row => ({
    ...row,
    cells: [...row.cells, ...(isHeader && row.line === top.line ? names : cells)],
  });
  return {
    ...part,
    names: part.names && [...part.names, ...names],
    sample: part.sample.map(extended),
    read: ({ columns, ...handler }) =>
      part.read({
        ...handler,
        scan: undefined,
        sharing: undefined,
        columns:
          columns && ((group) => columns(rearranged(group, (at) => cells[at - (part.names?.length ?? 0)] ?? at))),
        row: (row) => handler.row(extended(row)),
      }),
  };
}
