import { type CSSProperties, type ReactElement, useMemo } from 'react';
import type { GraphData } from '../../engine/graph-data.ts';
import type { GroupFigures, Phase } from '../../engine/trace/types.ts';
import type { Folding } from '../../workers/layout/fold.ts';
import type { Disc } from '../canvas/geometry.ts';
import { movingShare } from '../canvas/overlay/pen.ts';
import { phaseMilliseconds, usePlayback } from '../playback/playback-store.ts';
import { formatCount } from '../shared/text.ts';
import { describeNode, nodeName } from './folded-figures.ts';
import { linksOf, placeNodes } from './folded-shape.ts';
import { setDrawn } from './large-store.ts';

/** More tokens than this would hide the nodes. The busiest pairs are kept. */
export const maxTokens = 60;

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

interface Props {
  readonly graph: GraphData;
  readonly folding: Folding;
  readonly figures?: GroupFigures;
  readonly phase?: Phase;
  /** By node. */
  readonly fills?: readonly { readonly colour: string; readonly text: string }[];
  readonly width: number;
  readonly height: number;
}

function Tokens({
  discs,
  messages,
}: {
  readonly discs: readonly Disc[];
  readonly messages: Uint32Array;
}): ReactElement {
  const links = linksOf(discs, messages).slice(-maxTokens);
  const most = Math.max(...links.map(({ cell }) => messages[cell]));
  return (
    <>
      {links.map(({ cell, path }) => (
        <circle
          key={cell}
          className="folded-token"
          r={2 + 6 * Math.sqrt(messages[cell] / most)}
          style={{ offsetPath: `path("${path}")` }}
        />
      ))}
    </>
  );
}

export function FoldedGraph({ graph, folding, figures, phase, fills, width, height }: Props): ReactElement {
  const { advancedAt, speed } = usePlayback();
  const discs = useMemo(() => placeNodes(folding, width, height), [folding, width, height]);
  const lines = useMemo(() => {
    const links = linksOf(discs, folding.edges);
    const most = Math.max(...links.map(({ cell }) => folding.edges[cell]));
    return links.map(({ cell, path }) => (
      <path key={cell} d={path} strokeWidth={0.3 + (3 * folding.edges[cell]) / most} />
    ));
  }, [discs, folding]);
  const style = { '--moving': `${advancedAt ? phaseMilliseconds(speed) * movingShare : 0}ms` } as CSSProperties;
  const isSending = figures && (phase === 'send' || phase === 'merge');
  return (
    <div className={`folded ${phase ?? ''}`} style={style}>
      <svg width={width} height={height} aria-hidden="true">
        <g className="folded-links">{lines}</g>
      </svg>
      <svg key={advancedAt} width={width} height={height} aria-hidden="true">
        {isSending && <Tokens discs={discs} messages={figures.messages} />}
      </svg>
      {discs.map(({ x, y, radius }, node) => {
        const { members, hub } = folding.nodes[node];
        const name = nodeName(folding, node, graph);
        const text = [`${name}: ${describeNode(folding, node, figures)}`, ...(fills ? [fills[node].text] : [])].join(
          ', ',
        );
        const inside = isSending ? figures.messages[node * discs.length + node] : 0;
        const look = {
          left: x,
          top: y,
          '--size': `${2 * radius}px`,
          '--fill': fills?.[node].colour,
          '--active': `${(100 * (figures?.active[node] ?? 0)) / members}%`,
          '--changed': `${(100 * (figures?.changed[node] ?? 0)) / members}%`,
        };
        return (
          <button
            key={name + String(hub)}
            type="button"
            className={`folded-node ${y < height / 2 - 1 ? 'upper' : ''}`}
            style={look}
            title={text}
            aria-label={text}
            onClick={() => setDrawn('around', String(hub))}
          >
            <span>
              {name}
              <small>{inside > 0 ? `↻ ${compact.format(inside)}` : formatCount(members)}</small>
            </span>
          </button>
        );
      })}
    </div>
  );
}
