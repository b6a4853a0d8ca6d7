// Where the nodes and links of a folded graph go.
import type { Folding } from '../../../workers/layout/fold.ts';
import type { Room } from '../../kit/Measured.tsx';
import { between, type Disc, type Path, type Point } from '../picture/geometry.ts';

export interface FoldedLink {
  /** Its place in a matrix of pairs of nodes. */
  readonly cell: number;
  readonly path: Path;
}

/** On a ring, since nearly every group has edges to every other. Area follows the member count, above a least size. */
export function placeNodes({ nodes }: Folding, { width, height, rem }: Room): Disc[] {
  const most = Math.max(...nodes.map(({ members }) => members));
  const largest = Math.max(10, Math.min(width, height) / Math.max(7, 1.25 * nodes.length));
  const reach = nodes.length > 1 ? 1 : 0;
  return nodes.map(({ members }, node) => {
    const angle = (2 * Math.PI * node) / nodes.length;
    return {
      x: width / 2 - reach * Math.cos(angle) * Math.max(20, width / 2 - largest - 6.5 * rem),
      y: height / 2 - reach * Math.sin(angle) * Math.max(20, height / 2 - largest - 2.2 * rem),
      radius: Math.max(7, largest * Math.sqrt(members / most)),
    };
  });
}

/** Each direction bows to its own side. */
function curve(from: Point, to: Point): Path {
  const { x, y } = between(from, to, 0.5);
  return [from, { x: x + (to.y - from.y) * 0.08, y: y - (to.x - from.x) * 0.08 }, to];
}

/** The pairs of different nodes that `counts` has anything for, smallest first. */
export function linksOf(discs: readonly Disc[], counts: ArrayLike<number>): FoldedLink[] {
  return discs
    .flatMap((start, from) =>
      discs.map((end, to) => ({ cell: from * discs.length + to, from, to, path: curve(start, end) })),
    )
    .filter(({ cell, from, to }) => from !== to && counts[cell] > 0)
    .sort((a, b) => counts[a.cell] - counts[b.cell]);
}
