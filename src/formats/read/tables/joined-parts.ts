import { SuperstepError } from '../../../engine/errors.ts';
import { excerpt } from '../errors.ts';
import type { Row } from '../text/rows.ts';
import type { RowSource } from './row-source.ts';

/** One table from several files. Lines are numbered through all of them, and messages turn that back into a place. */
export function joinedParts(first: RowSource, rest: readonly (() => Promise<RowSource>)[]): RowSource {
  const starts: { offset: number; part: RowSource }[] = [{ offset: 0, part: first }];
  const locate = (line: number): [RowSource, number] => {
    const { offset, part } = starts.findLast((start) => start.offset < line) ?? starts[0];
    return [part, line - offset];
  };
  return {
    ...first,
    where(line) {
      const [part, own] = locate(line);
      return `${part.where(own)} of ${part.name}`;
    },
    error(line, reason, content) {
      const [part, own] = locate(line);
      return part.error(own, reason, content);
    },
    async read(handler) {
      let total = await first.read(handler);
      for (const open of rest) {
        const [offset, part] = [total, await open()];
        starts.push({ offset, part });
        const align = aligner(first, part);
        total += await part.read({
          ...handler,
          row: (row) => handler.row({ ...row, cells: align(row), line: row.line + offset }),
          comment: (line, text) => handler.comment?.(line + offset, text),
          unguarded: (line) => handler.unguarded?.(line + offset),
        });
      }
      return total;
    },
  };
}

/** Puts a part's cells in the first part's order. Spark leaves a JSON key out where its value is null. */
function aligner(first: RowSource, part: RowSource): (row: Row) => readonly string[] {
  const [wanted, names] = [first.names, part.names];
  if (!wanted || !names) return ({ cells }) => cells;
  const extra = names.find((name) => !wanted.includes(name));
  if (extra !== undefined) {
    throw new SuperstepError(`${part.name} has a column "${excerpt(extra)}" that ${first.name} does not have.`);
  }
  const columns = wanted.map((name) => names.indexOf(name));
  return ({ cells }) => columns.map((column) => cells[column] ?? '');
}
