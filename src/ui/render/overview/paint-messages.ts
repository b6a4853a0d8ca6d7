// Sampled messages on their way, each as a dot with a short tail that shows where it is going.

import { strokePath } from '../overlay/paint-graph.ts';
import { sendRest } from '../overlay/paint-tokens.ts';
import type { Brush } from '../overlay/pen.ts';
import { between } from '../picture/geometry.ts';
import type { View } from '../raster/view.ts';
import { onScreen } from '../raster/view.ts';
import type { Overview } from './overview.ts';

/** More would hide the graph, and take longer to paint than a frame lasts. */
export const maxMessagesInView = 700;
const longestTail = 14;

/** The places in the sample of the messages that are painted: an even share of those that start or end in view. */
export function messagesInView({ messages, layout: { positions }, phase }: Overview, view: View): number[] {
  if (!messages || (phase !== 'send' && phase !== 'merge')) return [];
  const isInView = (vertex: number): boolean => {
    const { x, y } = onScreen(view, positions, vertex);
    return x >= 0 && y >= 0 && x <= view.width && y <= view.height;
  };
  const inView = [...messages.from.keys()].filter((at) => isInView(messages.from[at]) || isInView(messages.to[at]));
  const stride = Math.ceil(inView.length / maxMessagesInView);
  return inView.filter((_, place) => place % stride === 0);
}

/** Messages set out in `send`, rest on their way, and arrive in `merge`. */
export function paintMessages(
  context: Brush,
  overview: Overview,
  view: View,
  shown: readonly number[],
  progress: number,
): void {
  const { messages, layout, palette, phase } = overview;
  const along = phase === 'send' ? sendRest * progress : sendRest + ((1 - sendRest) * progress) / 0.7;
  if (!messages || along > 1) return;
  const size = shown.length > 200 ? 1.3 : 2.2;
  for (const [crosses, colour] of [palette.ink, palette.crossing].entries()) {
    const heads = shown
      .filter((at) => messages.crosses[at] === crosses)
      .map((at) => {
        const [from, to] = [messages.from[at], messages.to[at]].map((vertex) =>
          onScreen(view, layout.positions, vertex),
        );
        const tail = Math.min(along, longestTail / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
        return [between(from, to, along), between(from, to, along - tail)];
      });
    context.strokeStyle = colour;
    context.fillStyle = colour;
    context.lineWidth = 1;
    context.globalAlpha = 0.45;
    // One path for each is faster than one for all, which a canvas without a GPU fills as a whole.
    for (const pair of heads) strokePath(context, pair);
    context.globalAlpha = 1;
    for (const [{ x, y }] of heads) {
      context.beginPath();
      if (crosses)
        for (const [dx, dy] of [
          [1, 0],
          [0, 1],
          [-1, 0],
          [0, -1],
        ])
          context.lineTo(x + 1.4 * size * dx, y + 1.4 * size * dy);
      else context.arc(x, y, size, 0, 2 * Math.PI);
      context.fill();
    }
  }
}
