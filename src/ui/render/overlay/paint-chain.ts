import { mix } from '../../kit/palette.ts';
import type { Link } from '../picture/drawing.ts';
import { type Pen, strokeCircle, tracePath } from './pen.ts';

/** A broad band beneath some edges. */
export function paintBand({ context, geometry, picture }: Pen, links: readonly Link[], strength: number): void {
  context.beginPath();
  for (const link of links) tracePath(context, geometry.path(link), 0, 1);
  context.strokeStyle = mix(picture.palette.background, picture.palette.accent, strength);
  context.lineWidth = picture.drawing.density === 'rich' ? 11 : 6;
  context.lineCap = 'round';
  context.stroke();
  context.lineCap = 'butt';
}

/** The edges and vertices that explain a value. */
export function paintChain(pen: Pen): void {
  const { chain, palette } = pen.picture;
  if (!chain) return;
  paintBand(pen, chain.links, 0.65);
  for (const place of chain.vertices) {
    const disc = pen.geometry.disc(place);
    strokeCircle(pen, disc, disc.radius + 2, mix(palette.background, palette.accent, 0.65), 8);
  }
}
