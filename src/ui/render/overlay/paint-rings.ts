import { mix } from '../../kit/palette.ts';
import type { Pen } from './pen.ts';

const corners = 120;

/** A band for each ring, darker toward the middle. It is traced point by point, as the framing may stretch it. */
export function paintRings({ context, geometry, picture: { drawing, palette } }: Pen): void {
  const { rings = [] } = drawing.scene;
  for (const [place, { radius }] of rings.toReversed().entries()) {
    context.beginPath();
    for (let corner = 0; corner < corners; corner++) {
      const angle = (2 * Math.PI * corner) / corners;
      const { x, y } = geometry.locate({ x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
      context.lineTo(x, y);
    }
    context.closePath();
    context.fillStyle = mix(palette.background, palette.accent, (0.16 * (place + 1)) / rings.length);
    context.fill();
    context.strokeStyle = mix(palette.background, palette.accent, 0.45);
    context.lineWidth = 1;
    context.stroke();
  }
}
