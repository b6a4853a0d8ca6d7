import { pointAlong } from '../picture/geometry.ts';
import type { Pen } from './pen.ts';

/** 1 to write below a vertex and -1 above it, whichever side its edges leave clearer. */
export function captionSide({ geometry, picture: { drawing } }: Pen, vertex: number): 1 | -1 {
  if (drawing.density !== 'rich') return 1;
  const centre = geometry.disc(vertex);
  const steepness = drawing.links
    .filter(({ from, to }) => from === vertex || to === vertex)
    .map((link) => {
      const { x, y } = pointAlong(geometry.path(link), link.from === vertex ? 0.1 : 0.9);
      return Math.sin(Math.atan2(y - centre.y, x - centre.x));
    });
  const down = Math.max(0, ...steepness);
  return down > 0.6 && down > -Math.min(0, ...steepness) ? -1 : 1;
}
