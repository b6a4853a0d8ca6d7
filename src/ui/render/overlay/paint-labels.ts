import { textOn } from '../../kit/palette.ts';
import { isRecord, shortValue, truncate } from '../../kit/text.ts';
import { centralMembers } from '../picture/central-members.ts';
import { type Box, type Disc, overlap, pointAlong } from '../picture/geometry.ts';
import type { Look } from '../picture/looks.ts';
import { captionSide } from './caption-side.ts';
import { ringWidth } from './paint-partitions.ts';
import { haloText, isVisible, type Pen, setFont, strokeCircle, tracePath } from './pen.ts';

const maxCaptions = { rich: Infinity, plain: 40, dense: 22 };
const numLeading = 5;

/** Writes the value inside its vertex, if it fits at a readable size. */
function paintValue(pen: Pen, disc: Disc, { text, fill }: Look): boolean {
  const { context, em } = pen;
  const room = (disc.radius - ringWidth(pen)) * 1.7;
  setFont(pen, 1);
  const size = Math.min((em * room) / context.measureText(text).width, room * 0.72, em * 1.9);
  if (size < 9.5) return false;
  setFont(pen, size / em);
  context.fillStyle = textOn(fill);
  context.fillText(text, disc.x, disc.y + size * 0.04);
  return true;
}

/** Names and values at a constant size. The larger vertices go first, and a caption that would collide is left out. */
export function paintLabels(pen: Pen): void {
  const { context, geometry, picture, em } = pen;
  const { drawing, looks, palette, selected } = picture;
  const central = centralMembers(picture);
  const isLit = (place: number): boolean =>
    place === selected || central.get(looks[place].fill) === place || picture.chain?.vertices.includes(place) === true;
  const visible = looks
    .map((look, place) => ({ look, place, disc: geometry.disc(place) }))
    .filter(({ disc }) => isVisible(pen, disc))
    .sort(
      (a, b) =>
        Number(isLit(b.place)) - Number(isLit(a.place)) ||
        b.look.weight - a.look.weight ||
        drawing.degrees[b.place] - drawing.degrees[a.place],
    );
  const taken: Box[] = [];
  const labelled = visible.map((vertex) => {
    const { x, y, radius } = vertex.disc;
    const box = { x, y, halfWidth: radius * 0.8, halfHeight: radius * 0.7 };
    const inside = !taken.some((other) => overlap(box, other)) && paintValue(pen, vertex.disc, vertex.look);
    // Captions keep off the vertices, except where there are too many to leave any room.
    if (inside || visible.length <= 120) taken.push(box);
    return { ...vertex, inside };
  });
  const captions: Box[] = [];
  setFont(pen, 0.92, 500);
  for (const { look, place, disc, inside } of labelled) {
    // Where many unnamed vertices have been given places, the pattern is the point, and captions would cover it.
    if (
      drawing.scene.layout.given &&
      visible.length > 120 &&
      drawing.vertices[place].name.startsWith('#') &&
      !isLit(place)
    )
      continue;
    const showsChange = look.was !== undefined && (drawing.density === 'rich' || place === selected);
    const value = inside || !look.text || central.has(look.fill) ? '' : `: ${look.text}`;
    const name = truncate(drawing.vertices[place].name, 22);
    const text = `${name}${value}${showsChange ? ` (was ${look.was})` : ''}`;
    const halfWidth = context.measureText(text).width / 2 + 3;
    const away = captionSide(pen, place) * (disc.radius + em * (place === selected ? 1.2 : 0.8));
    const x = Math.max(halfWidth, Math.min(pen.width - halfWidth, disc.x));
    const boxes = [away, -away].map((dy) => ({ x, y: disc.y + dy, halfWidth, halfHeight: em * 0.55 }));
    const aside = disc.radius + halfWidth + 2;
    if (!picture.showsValues)
      boxes.push(
        ...[aside, -aside]
          .map((dx) => ({ ...boxes[0], x: disc.x + dx, y: disc.y }))
          .filter((box) => box.x > halfWidth && box.x < pen.width - halfWidth),
      );
    const forced = picture.isInOverview
      ? place === selected
      : isLit(place) || (drawing.density === 'rich' && picture.showsValues);
    const clearOf = (others: readonly Box[]): Box | undefined =>
      boxes.find(
        (candidate) =>
          candidate.y > candidate.halfHeight &&
          candidate.y < pen.height - candidate.halfHeight &&
          !others.some((other) => overlap(candidate, other)),
      );
    // A hub has neighbours all round it, and its name matters more than they do.
    const box = forced
      ? boxes[0]
      : (clearOf(taken) ??
        (captions.length < numLeading || drawing.density === 'rich' ? clearOf(captions) : undefined));
    if (!box) continue;
    taken.push(box);
    haloText(pen, text, box, look.state === 'halted' ? palette.muted : palette.ink);
    if (captions.push(box) >= maxCaptions[drawing.density]) return;
  }
}

/** The numbers or words that edges carry, unless all are 1. */
export function paintEdgeValues(pen: Pen): void {
  const { drawing, palette } = pen.picture;
  const values = drawing.links.map(({ forward, backward }) => {
    const [one, twin] = [forward ?? backward, backward ?? forward].map((edge) =>
      isRecord(edge?.attr) ? edge.attr.weight : edge?.attr,
    );
    return (typeof one === 'number' || typeof one === 'string') && one === twin ? one : undefined;
  });
  if (values.every((value) => value === undefined || value === 1)) return;
  setFont(pen, 0.85, 500);
  for (const [index, link] of drawing.links.entries()) {
    const value = values[index];
    if (value === undefined) continue;
    haloText(
      pen,
      truncate(shortValue(value), 14),
      pointAlong(pen.geometry.path(link), typeof value === 'string' ? 0.5 : 0.3),
      palette.muted,
    );
  }
}

export function paintSelectedEdges(pen: Pen, selected: number): void {
  const { context, geometry, picture } = pen;
  context.beginPath();
  for (const link of picture.drawing.links) {
    if (link.from === selected || link.to === selected) tracePath(context, geometry.path(link), 0, 1);
  }
  context.strokeStyle = picture.palette.accent;
  context.lineWidth = picture.drawing.density === 'dense' ? 1.5 : 2.5;
  context.stroke();
}

export function paintSelection(pen: Pen, selected: number): void {
  const { geometry, picture } = pen;
  const disc = geometry.disc(selected);
  strokeCircle(pen, disc, disc.radius + 5, picture.palette.accent, 3);
}
