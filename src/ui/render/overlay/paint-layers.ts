// The layers that stand still during a phase.
import type { Link } from '../picture/drawing.ts';
import { paintBand, paintChain } from './paint-chain.ts';
import { paintEdgeValues, paintLabels, paintSelectedEdges, paintSelection } from './paint-labels.ts';
import { paintPartitionEdges, paintReplicas } from './paint-partitions.ts';
import { paintRings } from './paint-rings.ts';
import type { Pen } from './pen.ts';

/** Beneath the graph. While edges change partition, `swept` is how far the new colours cover those of `before`. */
export function paintUnder(pen: Pen, swept = 1, before: readonly Link[] = []): void {
  const { selected, selectedLinks, chain, byPartition } = pen.picture;
  paintRings(pen);
  paintChain(pen);
  paintBand(pen, selectedLinks, 0.35);
  if (selected !== undefined && !byPartition && !chain) paintSelectedEdges(pen, selected);
  if (!byPartition) return;
  if (swept < 1) paintPartitionEdges(pen, before, 1);
  paintPartitionEdges(pen, pen.picture.drawing.links, swept);
}

export function paintOver(pen: Pen): void {
  const { selected, byPartition, drawing } = pen.picture;
  if (selected !== undefined) paintSelection(pen, selected);
  if (byPartition) paintReplicas(pen);
  else if (drawing.density === 'rich' && pen.picture.showsValues) paintEdgeValues(pen);
  if (!pen.picture.hidesLabels) paintLabels(pen);
}
