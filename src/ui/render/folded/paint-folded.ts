import type { GroupFigures, Phase } from '../../../engine/trace/types.ts';
import type { Folding } from '../../../workers/layout/fold.ts';
import type { Room } from '../../kit/Measured.tsx';
import { mix, type Palette } from '../../kit/palette.ts';
import { formatCount } from '../../kit/text.ts';
import { strokePath } from '../overlay/paint-graph.ts';
import { sendRest } from '../overlay/paint-tokens.ts';
import { type Brush, haloText, setFont, strokeCircle } from '../overlay/pen.ts';
import { type Disc, pointAlong } from '../picture/geometry.ts';
import { linksOf } from './folded-shape.ts';

/** A folded graph at one moment. The lists are by node. */
export interface FoldedPicture {
  readonly folding: Folding;
  readonly palette: Palette;
  readonly room: Room;
  readonly discs: readonly Disc[];
  readonly names: readonly string[];
  readonly fills?: readonly string[];
  readonly figures?: GroupFigures;
  readonly phase?: Phase;
}

/** More tokens than this would hide the nodes. The busiest pairs are kept. */
export const maxTokens = 60;

const rimWidth = 3;
const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** The messages between each pair of nodes, in the phases that show them. */
export function messagesShown({ figures, phase }: Pick<FoldedPicture, 'figures' | 'phase'>): Uint32Array | undefined {
  return phase === 'send' || phase === 'merge' ? figures?.messages : undefined;
}

/** Clockwise from the top. */
function traceShare(context: Brush, { x, y, radius }: Disc, share: number): void {
  context.arc(x, y, radius, -Math.PI / 2, (2 * share - 0.5) * Math.PI);
}

function paintNode(context: Brush, { discs, folding, palette, fills, figures }: FoldedPicture, node: number): void {
  const disc = discs[node];
  const [active, changed] = [figures?.active, figures?.changed].map(
    (counts) => (counts?.[node] ?? 0) / folding.nodes[node].members,
  );
  context.beginPath();
  traceShare(context, disc, 1);
  context.fillStyle = fills?.[node] ?? palette.neutral;
  context.fill();
  if (changed > 0) {
    context.beginPath();
    context.moveTo(disc.x, disc.y);
    traceShare(context, disc, changed);
    context.fillStyle = palette.accent;
    context.fill();
  }
  strokeCircle({ context }, disc, disc.radius, palette.edge, figures ? rimWidth : 1.5);
  if (active === 0) return;
  context.beginPath();
  traceShare(context, disc, active);
  context.strokeStyle = palette.ink;
  context.stroke();
}

/** On the outer side of the ring, where no link runs. */
function paintCaption(context: Brush, picture: FoldedPicture, node: number): void {
  const { discs, folding, names, palette, room } = picture;
  const { x, y, radius } = discs[node];
  const pen = { context, picture, em: room.rem * 0.85 };
  const inside = messagesShown(picture)?.[node * discs.length + node] ?? 0;
  const count = inside > 0 ? `↻ ${compact.format(inside)}` : formatCount(folding.nodes[node].members);
  setFont(pen, 1, 500);
  const halfWidth = context.measureText(names[node]).width / 2;
  const [dx, dy] = [x / room.width - 0.5, y / room.height - 0.5];
  // Far enough to clear the node either sideways or upright.
  const longer = Math.max(Math.abs(dx), Math.abs(dy));
  const beside = x + (longer && dx / longer) * (radius + halfWidth + 6);
  const middle = {
    x: Math.max(halfWidth + 2, Math.min(room.width - halfWidth - 2, beside)),
    y: y + (longer ? dy / longer : 1) * (radius + pen.em * 1.4),
  };
  haloText(pen, names[node], { ...middle, y: middle.y - pen.em * 0.55 }, palette.ink);
  haloText(pen, count, { ...middle, y: middle.y + pen.em * 0.55 }, palette.muted);
}

export function paintFolded(context: Brush, picture: FoldedPicture): void {
  const { discs, folding, palette } = picture;
  const links = linksOf(discs, folding.edges);
  const most = Math.max(...links.map(({ cell }) => folding.edges[cell]));
  for (const { cell, path } of links) {
    const strength = Math.sqrt(folding.edges[cell] / most);
    context.strokeStyle = mix(palette.edge, palette.background, 0.6 * (1 - strength));
    context.lineWidth = 0.5 + 3.5 * strength ** 2;
    strokePath(context, path);
  }
  for (const node of discs.keys()) paintNode(context, picture, node);
  for (const node of discs.keys()) paintCaption(context, picture, node);
}

export function paintFoldedTokens(context: Brush, picture: FoldedPicture, progress: number): void {
  const { discs, palette, phase } = picture;
  const messages = messagesShown(picture);
  if (!messages || (phase === 'merge' && progress === 1)) return;
  const links = linksOf(discs, messages).slice(-maxTokens);
  const most = Math.max(...links.map(({ cell }) => messages[cell]));
  const along = phase === 'send' ? sendRest * progress : sendRest + (1 - sendRest) * progress;
  context.fillStyle = palette.ink;
  for (const { cell, path } of links) {
    strokeCircle({ context }, pointAlong(path, along), 2 + 6 * Math.sqrt(messages[cell] / most), palette.background, 2);
    context.fill();
  }
}
