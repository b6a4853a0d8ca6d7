import { chunksOf, rewrite } from '../../columns/chunks.ts';
import type { ColumnGroup } from '../../columns/column-group.ts';
import { arenaFor } from '../../loops/formats-arena.ts';
import { addColumnGroup, addOtherColumns } from './edge-columns.ts';
import { EdgeScanner } from './edge-scanner.ts';
import type { EdgeShape, EdgeSinks } from './edge-sinks.ts';
import type { Share } from './share.ts';

/** Ways past making a string of every cell. Each leaves the same as a handler of rows would have. */
export interface Shortcuts {
  /** Takes whole lines from `start` on, and stops at the first that it cannot take. */
  scan?(block: Uint8Array, start: number): { readonly end: number; readonly lines: number };
  /** Takes all of some rows of a typed table, or none. Resolves to whether it did. */
  columns?(group: ColumnGroup): Promise<boolean>;
  readonly sharing?: {
    readonly shape: EdgeShape;
    /** Takes what another thread read, and returns how many rows that was. */
    add(share: Share): number;
    /** Takes what a share lacks of a group. */
    complete(group: ColumnGroup): Promise<void>;
  };
}

export function shortcutsFor(shape: EdgeShape, sinks: EdgeSinks): Shortcuts {
  if (shape.width < 2 || !/^[ \t,;|]?$/.test(shape.separator ?? '')) return {};
  const scanner = new EdgeScanner(shape, sinks);
  const add = (share: Share): number => addShare(share, sinks);
  const complete = (group: ColumnGroup): Promise<void> => addOtherColumns(group, sinks);
  return {
    scan: (block, start) => scanner.scan(block, start),
    columns: (group) => addColumnGroup(group, shape, sinks),
    sharing: sinks.draft.codes.joinsSimilar ? undefined : { shape, add, complete },
  };
}

function addShare(share: Share, { draft, weights, others }: EdgeSinks): number {
  const numEnds = share.ends.reduce((sum, page) => sum + page.length, 0);
  if (share.longs.length > 0 || share.texts.spans.length > 0) {
    const arena = arenaFor(numEnds);
    const longs = draft.codes.addLongs(new Int32Array(share.longs.buffer), arena);
    const texts = draft.codes.addTexts(share.texts, arena);
    rewrite(chunksOf(share.ends), arena, (codes) => arena.loops.resolveCodes(codes, codes.length, longs, texts));
  }
  draft.ends.adopt(share.ends);
  weights?.adopt(share.weights);
  [...others.values()].forEach((column, at) => {
    for (const cells of share.others[at] ?? []) column.append(cells);
  });
  return numEnds / 2;
}
