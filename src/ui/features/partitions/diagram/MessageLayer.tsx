import type { ReactElement } from 'react';
import { pointAlong } from '../../../render/picture/geometry.ts';
import { useProgress, within } from '../../../state/run/phase-progress.ts';
import { Token } from './shapes.tsx';
import { combiningShare, messageText, type Stage } from './stage.ts';

const rest = 0.5;

/** The messages that one edge partition makes. They set out in the send phase, and reach their replica as merge begins. */
export function MessageLayer({
  stage,
  partition,
}: {
  readonly stage: Stage;
  readonly partition: number;
}): ReactElement | null {
  const { graph, step, phase, map, plan } = stage;
  const progress = useProgress();
  const travelled = phase === 'send' ? rest * progress : rest + (1 - rest) * within(progress, 0, combiningShare);
  if (travelled === 1 || !step?.detail) return null;
  const messages = step.detail.messages
    .filter((message) => message.partition === partition && message.edge >= 0)
    .map((message, key) => {
      const isForward = graph.edges[message.edge].dstId === message.to;
      // Dots of opposite edges would meet halfway.
      const along = plan.density === 'rich' ? travelled : Math.min(1, travelled * 1.3);
      return { ...message, key, at: pointAlong(map.paths[message.edge], isForward ? along : 1 - along) };
    });
  if (plan.density === 'rich') {
    return (
      <g className="messages">
        {messages.map(({ key, at, value, crosses }) => (
          <Token key={key} at={at} text={messageText(value)} rem={plan.rem} crosses={crosses} />
        ))}
      </g>
    );
  }
  const r = map.radius * 0.6;
  const d = r * 1.35;
  const dots = (crossing: boolean, shape: string): string =>
    messages
      .map(({ at, crosses }) => (crosses === crossing ? `M${at.x.toFixed(1)} ${at.y.toFixed(1)}${shape}` : ''))
      .join('');
  return (
    <g className="messages dots">
      <path className="crosses" d={dots(true, `m${-d} 0l${d} ${-d}l${d} ${d}l${-d} ${d}z`)} />
      <path className="stays" d={dots(false, `m${-r} 0a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0`)} />
    </g>
  );
}
