// Each phase runs from progress 0 to 1 and rests at 1, where a paused screen must still tell what happened.

import { textOn } from '../../kit/palette.ts';
import { shortValue, truncate } from '../../kit/text.ts';
import { type Box, between, overlap, type Point, pointAlong } from '../picture/geometry.ts';
import type { Token } from '../picture/tokens.ts';
import { type Brush, isVisible, type Pen, setFont, strokeCircle, tracePath } from './pen.ts';
import { tokenOffset } from './token-offset.ts';

/** With more tokens than this in view they are drawn as dots, but for the selected vertex's. */
const maxPayloads = 48;
/** Along an outgoing and an incoming edge. They differ so that tokens on neighbouring curves do not overlap. */
const shipRest = { out: 0.38, in: 0.17 };
export const sendRest = 0.64;

const payload = (value: unknown): string => truncate(shortValue(value), 16);

/** Round when it stays in its partition, pointed when it crosses. */
function traceToken(context: Brush, { x, y, halfWidth, halfHeight }: Box, pointed: boolean): void {
  if (!pointed) {
    context.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, halfHeight);
    return;
  }
  const flat = halfWidth - halfHeight;
  const tip = halfWidth + halfHeight * 0.3;
  const top = flat === 0 ? tip : halfHeight;
  context.moveTo(x - tip, y);
  context.lineTo(x - flat, y - top);
  context.lineTo(x + flat, y - top);
  context.lineTo(x + tip, y);
  context.lineTo(x + flat, y + top);
  context.lineTo(x - flat, y + top);
  context.closePath();
}

function textOf({ value, shippedTo }: Token): string {
  return shippedTo === undefined ? payload(value) : `${payload(value)} → P${shippedTo}`;
}

function payloadBox({ context, em }: Pen, token: Token, at: Point): Box {
  const halfHeight = em * 0.78;
  const halfWidth = Math.max(halfHeight * 1.25, context.measureText(textOf(token)).width / 2 + em * 0.6);
  return { ...at, halfWidth, halfHeight };
}

function dotBox({ picture: { drawing, tokens }, em }: Pen, at: Point): Box {
  const radius = drawing.density === 'dense' ? 1.7 : em * (tokens.recorded > 200 ? 0.2 : 0.28);
  return { ...at, halfWidth: radius, halfHeight: radius };
}

/** Messages are solid, and shipped values hollow. */
function paintToken(pen: Pen, token: Token, at: Point, withPayload: boolean): void {
  const { context } = pen;
  const { palette } = pen.picture;
  const hollow = token.shippedTo !== undefined;
  const colour = token.crosses ? palette.crossing : palette.ink;
  context.beginPath();
  traceToken(context, withPayload ? payloadBox(pen, token, at) : dotBox(pen, at), token.crosses);
  context.fillStyle = hollow ? palette.background : colour;
  context.fill();
  if (hollow || withPayload) {
    context.lineWidth = withPayload ? 1.5 : 1.1;
    context.strokeStyle = hollow ? colour : palette.background;
    context.stroke();
  }
  if (!withPayload) return;
  context.fillStyle = hollow ? colour : textOn(colour);
  context.fillText(textOf(token), at.x, at.y + 0.5);
}

/** A message that follows no edge gets a dotted line, or nothing would say where it is going. */
function paintTrails({ context, geometry, picture }: Pen): void {
  context.beginPath();
  for (const { link } of picture.tokens.moving) {
    if (link.forward ?? link.backward) continue;
    const [from, to] = [geometry.disc(link.from), geometry.disc(link.to)];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length > from.radius + to.radius) tracePath(context, [from, to], from.radius / length, 1 - to.radius / length);
  }
  context.setLineDash([2, 4]);
  context.strokeStyle = picture.palette.muted;
  context.lineWidth = 1;
  context.stroke();
  context.setLineDash([]);
}

/** `travel` turns the fraction of its edge at which a token rests into the fraction where it is now. */
function paintMoving(pen: Pen, repeatLabels: () => void, travel: (rest: number) => number): void {
  const { context, geometry, picture } = pen;
  const { selected, tokens, phase, drawing } = picture;
  paintTrails(pen);
  setFont(pen, phase === 'ship' ? 0.82 : 0.95);
  const mayStepAside = drawing.density === 'rich' && phase !== 'ship';
  const placed = tokens.moving
    .map((token) => {
      const path = geometry.path(token.link);
      const outward = token.link.from === token.from;
      const aside = mayStepAside ? tokenOffset(path, payloadBox(pen, token, path[0]), sendRest, pen.em) : undefined;
      const rest = aside ? 0.5 : phase !== 'ship' ? sendRest : outward ? shipRest.out : shipRest.in;
      const [resting, at] = [rest, travel(rest)].map((fraction) => {
        const { x, y } = pointAlong(path, outward ? fraction : 1 - fraction);
        const share = Math.sin(Math.PI * fraction);
        return aside ? { x: x + aside.x * share, y: y + aside.y * share } : { x, y };
      });
      return { token, resting, at, chosen: token.from === selected || (token.to === selected && phase !== 'ship') };
    })
    .filter(({ resting }) => isVisible(pen, resting));
  const chosen = placed.filter((each) => each.chosen);
  const roomy = placed.length <= maxPayloads;

  // Collisions are judged where tokens rest, so that a payload does not flicker on its way.
  const taken: Box[] = [];
  const legible = new Set(
    [...chosen, ...(roomy ? placed.filter((each) => !each.chosen) : [])].filter(({ token, resting }) => {
      const box = payloadBox(pen, token, resting);
      return (drawing.density === 'rich' || !taken.some((other) => overlap(box, other))) && taken.push(box) > 0;
    }),
  );
  for (const each of placed) {
    context.globalAlpha = roomy || each.chosen || chosen.length === 0 ? 1 : 0.3;
    if (!legible.has(each)) paintToken(pen, each.token, each.at, false);
  }
  context.globalAlpha = 1;
  // A swarm of dots passes beneath the labels, and payloads over them.
  if (!roomy) repeatLabels();
  for (const { token, at } of legible) paintToken(pen, token, at, true);
}

/** A merged message sits on its vertex's shoulder, and sinks into it as `vprog` takes it. */
function paintInboxes(pen: Pen, sunk: number, opacity: number): void {
  const { context, geometry, picture, em } = pen;
  const { palette, selected, tokens } = picture;
  const placed = tokens.inboxes
    .map((inbox) => ({ ...inbox, disc: geometry.disc(inbox.vertex) }))
    .filter(({ disc }) => isVisible(pen, disc));
  setFont(pen, 0.9);
  context.globalAlpha = opacity;
  for (const { vertex, value, disc } of placed) {
    const text = placed.length <= maxPayloads / 2 || vertex === selected ? payload(value) : '';
    const halfHeight = text ? em * 0.75 : Math.min(em * 0.3, 1 + disc.radius * 0.35);
    const halfWidth = text ? Math.max(halfHeight, context.measureText(text).width / 2 + em * 0.4) : halfHeight;
    // High enough to leave the vertex's own value readable.
    const rise = disc.radius * 0.7 + (text ? halfHeight * 0.5 : 0);
    const shoulder = { x: disc.x + disc.radius * 0.7 + halfWidth * 0.7, y: disc.y - rise };
    const { x, y } = between(shoulder, disc, sunk);
    context.beginPath();
    context.roundRect(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight, text ? 3 : 0);
    context.fillStyle = palette.accent;
    context.fill();
    context.lineWidth = 1;
    context.strokeStyle = palette.background;
    context.stroke();
    context.fillStyle = textOn(palette.accent);
    context.fillText(text, x, y + 0.5);
  }
  context.globalAlpha = 1;
}

function paintChanges(pen: Pen, progress: number): void {
  pen.context.globalAlpha = 1 - progress;
  for (const [vertex, { was }] of pen.picture.looks.entries()) {
    if (was === undefined) continue;
    const disc = pen.geometry.disc(vertex);
    strokeCircle(pen, disc, disc.radius * (1 + 0.6 * progress), pen.picture.palette.accent, 2);
  }
  pen.context.globalAlpha = 1;
}

export function paintTokens(pen: Pen, progress: number, repeatLabels: () => void): void {
  switch (pen.picture.phase) {
    case 'apply':
      if (progress === 1) break;
      paintChanges(pen, progress);
      paintInboxes(pen, progress, 1 - progress ** 2);
      break;
    case 'ship':
    case 'send':
      paintMoving(pen, repeatLabels, (rest) => rest * progress);
      break;
    case 'merge':
      if (progress < 0.7) paintMoving(pen, repeatLabels, (rest) => rest + ((1 - rest) * progress) / 0.7);
      else paintInboxes(pen, 0, Math.min(1, (progress - 0.7) / 0.2));
      break;
  }
}
