import { CellColumn } from '../../columns/cell-column.ts';
import { copyOfCells } from '../../columns/cells.ts';
import { PagedArray } from '../../columns/paged-array.ts';
import { BadLines } from '../bad-lines.ts';
import { flagWording } from '../flag-wording.ts';
import { GraphDraft } from '../graph-draft.ts';
import type { InputFile } from '../read-options.ts';
import { lineBlocks, rangeOf } from '../text/line-blocks.ts';
import { addColumnGroup } from './edge-columns.ts';
import { EdgeScanner } from './edge-scanner.ts';
import type { EdgeSinks } from './edge-sinks.ts';
import type { Share, ShareOrder } from './share.ts';

/** What each of `ReadThreads` does. */
export async function readShare(file: InputFile, order: ShareOrder): Promise<Share | undefined> {
  const { shape } = order;
  const draft = new GraphDraft(new BadLines(false, flagWording), {});
  // Parquet's further columns are left to the caller, for whom they are next to no work.
  const others = new Map((shape.separator ? shape.others : []).map((column) => [column, new CellColumn(draft.heap)]));
  const weights = shape.weight === undefined ? undefined : new PagedArray<Float64Array>(Float64Array);
  const end = await (shape.separator ? scanLines : addGroups)(file, order, { draft, weights, others });
  const { longs, texts, aliases } = draft.codes;
  // Which of two spellings names a vertex depends on all that came before.
  if (aliases.size > 0) return undefined;
  return {
    end,
    ends: draft.ends.pages(),
    longs: longs.keys(),
    texts: copyOfCells(texts.picked()),
    weights: weights?.pages() ?? [],
    others: Array.from(others.values(), (cells) => cells.scanned()),
  };
}

async function scanLines(file: InputFile, { shape, start, end }: ShareOrder, sinks: EdgeSinks): Promise<number> {
  const scanner = new EdgeScanner(shape, sinks);
  let position = start;
  for await (const block of lineBlocks(rangeOf(file, start, end), 'utf-8')) {
    const taken = scanner.scan(block, 0).end;
    position += taken;
    if (taken < block.length) break;
  }
  // The last line may have been given a line break that the file lacks.
  return Math.min(position, end);
}

async function addGroups(file: InputFile, { shape, start, end }: ShareOrder, sinks: EdgeSinks): Promise<number> {
  const parquet = await (await import('./parquet-file.ts')).openParquet(file);
  let group = start;
  while (group < end && (await addColumnGroup(await parquet.columnsOf(group), shape, sinks))) group++;
  return group;
}
