import { partitionColour, textOn } from '../../kit/palette.ts';
import type { Drawing, Link } from '../picture/drawing.ts';
import { type Point, pointAlong } from '../picture/geometry.ts';
import { captionSide } from './caption-side.ts';
import { type Pen, setFont, tracePath } from './pen.ts';

interface Stretch {
  readonly partition: number;
  /** Fractions of the link, starting from the edge's source. */
  readonly from: number;
  readonly to: number;
}

/** Twin edges may lie in two partitions. Each then colours the half next to its source. */
function stretches({ forward, backward }: Link): Stretch[] {
  if (forward && backward && forward.partition !== backward.partition) {
    return [
      { partition: forward.partition, from: 0, to: 0.5 },
      { partition: backward.partition, from: 1, to: 0.5 },
    ];
  }
  if (forward) return [{ partition: forward.partition, from: 0, to: 1 }];
  return backward ? [{ partition: backward.partition, from: 1, to: 0 }] : [];
}

/** Colours the first `share` of every edge by its partition. Drawn over an older assignment, it sweeps that away. */
export function paintPartitionEdges(pen: Pen, links: readonly Link[], share: number): void {
  const { context, geometry, picture } = pen;
  context.lineWidth = { rich: 7, plain: 1.8, dense: 0.7 }[picture.drawing.density];
  for (const link of links) {
    const path = geometry.path(link);
    for (const { partition, from, to } of stretches(link)) {
      context.beginPath();
      tracePath(context, path, from, from + (to - from) * share);
      context.strokeStyle = partitionColour(partition);
      context.stroke();
    }
  }
}

/** The links of `before` that `after` still has, or none if no edge moved to another partition. */
export function reassignedFrom(before: Drawing, after: Drawing): Link[] {
  const now = new Map(after.links.map((link) => [link.key, link]));
  const kept = before.links.filter(({ key }) => now.has(key));
  const placement = (link?: Link): string => `${link?.forward?.partition} ${link?.backward?.partition}`;
  if (before.scene !== after.scene || before.vertices.length !== after.vertices.length) return [];
  return kept.some((link) => placement(link) !== placement(now.get(link.key))) ? kept : [];
}

function paintBadge(pen: Pen, { x, y }: Point, partition: number): void {
  const { context, em } = pen;
  context.beginPath();
  context.roundRect(x - em * 0.8, y - em * 0.55, em * 1.6, em * 1.1, 3);
  context.fillStyle = partitionColour(partition);
  context.fill();
  context.lineWidth = 1;
  context.strokeStyle = pen.picture.palette.background;
  context.stroke();
  context.fillStyle = textOn(partitionColour(partition));
  context.fillText(`P${partition}`, x, y + 0.5);
}

export function ringWidth({ picture }: Pen): number {
  return picture.byPartition ? { rich: 6, plain: 4, dense: 2.5 }[picture.drawing.density] : 0;
}

/** A ring around each vertex, one arc for each partition that holds a replica; numbered where there is room. */
export function paintReplicas(pen: Pen): void {
  const { context, geometry, picture, em } = pen;
  const { drawing, selected } = picture;
  const width = ringWidth(pen);
  setFont(pen, 0.72, 700);
  for (const [place, { replicas }] of drawing.vertices.entries()) {
    const { x, y, radius } = geometry.disc(place);
    const sweep = (2 * Math.PI) / replicas.length;
    const gap = replicas.length > 1 ? Math.min(0.06, sweep / 6) : 0;
    for (const [index, partition] of replicas.entries()) {
      const start = index * sweep - Math.PI / 2;
      context.beginPath();
      context.arc(x, y, Math.max(1, radius - width / 2 - 1), start + gap, start + sweep - gap);
      context.lineWidth = width;
      context.strokeStyle = partitionColour(partition);
      context.stroke();
    }
    if (replicas.length > 8 || (drawing.density !== 'rich' && place !== selected)) continue;
    for (const [index, partition] of replicas.entries()) {
      paintBadge(
        pen,
        {
          x: x + (index - (replicas.length - 1) / 2) * em * 1.75,
          y: y + captionSide(pen, place) * (radius + em * 2.3),
        },
        partition,
      );
    }
  }
  if (drawing.density !== 'rich' || picture.tokens.moving.length > 0) return;
  for (const link of drawing.links) {
    for (const { partition, from, to } of stretches(link)) {
      paintBadge(pen, pointAlong(geometry.path(link), (from + to) / 2), partition);
    }
  }
}
