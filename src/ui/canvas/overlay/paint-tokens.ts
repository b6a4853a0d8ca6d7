// Each phase runs from progress 0 to 1 and rests at 1, where a paused screen must still tell what happened.
import { shortValue, truncate } from '../../shared/text.ts';
import { textOn } from '../../theme/palette.ts';
import { between, type Point, pointAlong } from '../geometry.ts';
import type { Traveller } from '../tokens.ts';
import { isVisible, type Pen, setFont, strokeCircle } from './pen.ts';

/** With more tokens than this in view they are drawn as dots, but for the selected vertex's. */
const maxPayloads = 48;
const shipRest = 0.3;
const sendRest = 0.64;

const payload = (value: unknown): string => truncate(shortValue(value), 16);

/** Round when it stays in its partition, pointed when it crosses. */
function traceToken(
  context: CanvasRenderingContext2D,
  { x, y }: Point,
  halfWidth: number,
  halfHeight: number,
  pointed: boolean,
): void {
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

/** Messages are solid, and shipped values hollow. */
function paintTraveller(pen: Pen, { value, crosses, shippedTo }: Traveller, at: Point, withPayload: boolean): void {
  const { context, em, picture } = pen;
  const { palette, drawing } = picture;
  const hollow = shippedTo !== undefined;
  const colour = crosses ? palette.crossing : palette.ink;
  const text = !withPayload ? '' : hollow ? `${payload(value)} → P${shippedTo}` : payload(value);
  const halfHeight = withPayload ? em * 0.78 : drawing.density === 'dense' ? 1.9 : em * 0.27;
  const halfWidth = withPayload
    ? Math.max(halfHeight * 1.2, context.measureText(text).width / 2 + em * 0.55)
    : halfHeight;
  context.beginPath();
  traceToken(context, at, halfWidth, halfHeight, crosses);
  context.fillStyle = hollow ? palette.background : colour;
  context.fill();
  if (hollow || withPayload) {
    context.lineWidth = withPayload ? 1.5 : 1.1;
    context.strokeStyle = hollow ? colour : palette.background;
    context.stroke();
  }
  if (!withPayload) return;
  context.fillStyle = hollow ? colour : textOn(colour);
  context.fillText(text, at.x, at.y + 0.5);
}

function paintTravellers(pen: Pen, fraction: number): void {
  const { context, geometry, picture } = pen;
  const { selected, tokens, phase } = picture;
  const placed = tokens.travellers
    .map((token) => ({
      token,
      at: pointAlong(geometry.path(token.link), token.link.from === token.from ? fraction : 1 - fraction),
      chosen: token.from === selected || (token.to === selected && phase !== 'ship'),
    }))
    .filter(({ at }) => isVisible(pen, at));
  const chosen = placed.filter((token) => token.chosen);
  const roomy = placed.length <= maxPayloads;
  setFont(pen, phase === 'ship' ? 0.82 : 0.95);
  context.globalAlpha = chosen.length > 0 && !roomy ? 0.25 : 1;
  for (const each of placed) if (!each.chosen) paintTraveller(pen, each.token, each.at, roomy);
  context.globalAlpha = 1;
  for (const { token, at } of chosen) paintTraveller(pen, token, at, chosen.length <= maxPayloads);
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
    const shoulder = { x: disc.x + disc.radius * 0.7 + halfWidth * 0.7, y: disc.y - disc.radius * 0.7 };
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

export function paintTokens(pen: Pen, progress: number): void {
  switch (pen.picture.phase) {
    case 'apply':
      if (progress === 1) break;
      paintChanges(pen, progress);
      paintInboxes(pen, progress, 1 - progress ** 2);
      break;
    case 'ship':
      paintTravellers(pen, shipRest * progress);
      break;
    case 'send':
      paintTravellers(pen, sendRest * progress);
      break;
    case 'merge':
      if (progress < 0.7) paintTravellers(pen, sendRest + ((1 - sendRest) * progress) / 0.7);
      else paintInboxes(pen, 0, Math.min(1, (progress - 0.7) / 0.2));
      break;
  }
}
