// Vertices and edges as Cytoscape draws them: for an export, and for a large drawing, where Cytoscape is too slow.
import { mix } from '../../kit/palette.ts';
import { between, type Path } from '../picture/geometry.ts';
import { strokesOf } from '../picture/strokes.ts';
import { type Brush, type Pen, strokeCircle } from './pen.ts';

/** Of an arrowhead of scale 1, in pixels. It is as wide as it is long. */
const arrowLength = 8.7;

/** Returns the path with its end moved back, so that the line does not blunt the tip. */
function paintArrow(context: Brush, path: Path, length: number): Path {
  const [before, tip] = path.slice(-2);
  const base = between(tip, before, length / (Math.hypot(tip.x - before.x, tip.y - before.y) || 1));
  const [dx, dy] = [(tip.x - base.x) / 2, (tip.y - base.y) / 2];
  context.beginPath();
  context.moveTo(tip.x, tip.y);
  context.lineTo(base.x - dy, base.y + dx);
  context.lineTo(base.x + dy, base.y - dx);
  context.closePath();
  context.fill();
  return path.with(-1, base);
}

export function strokePath(context: Brush, [start, ...rest]: Path): void {
  context.beginPath();
  context.moveTo(start.x, start.y);
  if (rest.length === 1) context.lineTo(rest[0].x, rest[0].y);
  for (const [place, control] of rest.slice(0, -1).entries()) {
    const end = between(control, rest[place + 1], place === rest.length - 2 ? 1 : 0.5);
    context.quadraticCurveTo(control.x, control.y, end.x, end.y);
  }
  context.stroke();
}

export function paintEdges({ context, geometry, picture }: Pen): void {
  const [strokes, zoom] = [strokesOf(picture), geometry.magnification()];
  for (const link of strokes.hidesEdges ? [] : picture.drawing.links) {
    const [path, { colour, width }] = [geometry.path(link), picture.linkLooks?.get(link) ?? {}];
    const line = width === undefined ? strokes.line : 0.8 + width ** 1.3 * (3 + 5 * strokes.line);
    context.strokeStyle =
      colour ??
      (width === undefined ? strokes.edgeColour : mix(strokes.edgeColour, picture.palette.muted, 0.15 + 0.7 * width));
    context.fillStyle = colour ?? strokes.arrowColour;
    context.lineWidth = line * zoom;
    const arrow = Math.max(arrowLength * strokes.arrowScale, 2.2 * line) * zoom;
    strokePath(context, strokes.hasArrows ? paintArrow(context, path, arrow) : path);
  }
}

export function paintVertices(pen: Pen): void {
  const { context, geometry, picture } = pen;
  const { looks, palette } = picture;
  const [strokes, zoom] = [strokesOf(picture), geometry.magnification()];
  for (const [place, { fill, state }] of looks.entries()) {
    const disc = geometry.disc(place);
    context.beginPath();
    context.arc(disc.x, disc.y, disc.radius, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
    const width = { active: strokes.ring, halted: strokes.haltedRing, still: 1 }[state] * zoom;
    context.setLineDash(state === 'halted' ? [4, 2] : []);
    strokeCircle(pen, disc, disc.radius, state === 'active' ? palette.ink : palette.muted, width);
  }
  context.setLineDash([]);
}
