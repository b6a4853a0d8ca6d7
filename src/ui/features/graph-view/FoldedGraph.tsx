import { type ReactElement, useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { describeNode, nodeName } from '../../render/folded/folded-figures.ts';
import { placeNodes } from '../../render/folded/folded-shape.ts';
import { type FoldedPicture, paintFolded, paintFoldedTokens } from '../../render/folded/paint-folded.ts';
import { cleared } from '../../render/overlay/layer.ts';
import type { Painting } from '../../render/overlay/on-screen.ts';
import { centred, putOnScreen } from '../../render/overlay/on-screen.ts';
import { setDrawn } from '../../state/document/large-graph.ts';
import { eased } from '../../state/run/motion.ts';
import { useProgress } from '../../state/run/phase-progress.ts';

interface Props extends Omit<FoldedPicture, 'discs' | 'names'> {
  readonly graph: GraphData;
  /** What each node's fill stands for. */
  readonly notes?: readonly string[];
}

/** A component of its own, since it renders in every frame. */
function Tokens({ picture }: { readonly picture: FoldedPicture }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const progress = useProgress();
  useLayoutEffect(() => {
    const context = canvas.current && cleared(canvas.current);
    if (context) paintFoldedTokens(context, picture, eased(progress));
  }, [picture, progress]);
  return <canvas ref={canvas} />;
}

/** The nodes are painted, as an export paints them. A clear button over each takes the pointer and the keyboard. */
export function FoldedGraph({ graph, notes, folding, palette, room, fills, figures, phase }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const picture = useMemo((): FoldedPicture => {
    const names = folding.nodes.map((_, node) => nodeName(folding, node, graph));
    return { folding, palette, room, fills, figures, phase, names, discs: placeNodes(folding, room) };
  }, [graph, folding, palette, room, fills, figures, phase]);
  useEffect(() => {
    const context = canvas.current && cleared(canvas.current);
    if (!context) return undefined;
    paintFolded(context, picture);
    const painting: Painting = {
      paintStill: (brush) => paintFolded(brush, picture),
      paintMotion: (brush, progress) => paintFoldedTokens(brush, picture, progress),
    };
    const host = context.canvas;
    return putOnScreen({ host, palette: picture.palette, paint: (size) => centred(painting, host, size) });
  }, [picture]);
  return (
    <div className="folded">
      <canvas ref={canvas} />
      <Tokens picture={picture} />
      {picture.discs.map(({ x, y, radius }, node) => {
        const { hub } = folding.nodes[node];
        const text = `${picture.names[node]}: ${describeNode(folding, node, figures)}${notes ? `, ${notes[node]}` : ''}`;
        return (
          <button
            key={picture.names[node] + String(hub)}
            type="button"
            style={{ left: x, top: y, width: Math.max(24, 2 * radius + 6) }}
            title={text}
            aria-label={text}
            onClick={() => setDrawn('around', String(hub))}
          />
        );
      })}
    </div>
  );
}
