import type { ReactElement } from 'react';
import { useSelection } from '../selection/selection-store.ts';
import { counted, countedVertices, formatCount } from '../shared/text.ts';
import type { Drawing } from './drawing.ts';
import { GraphCanvas } from './GraphCanvas.tsx';
import { Legend } from './Legend.tsx';
import { usePicture } from './picture.ts';
import './canvas.css';

function describePart({ scene: { whole, drawn, layout, graph }, density }: Drawing): string {
  const arrows = density === 'dense' && graph.directed ? ', without arrows' : '';
  if (whole) return `Drawing the whole graph${arrows}.`;
  return (
    `Drawing ${formatCount(drawn.length)} of ${countedVertices(graph.ids.length)} and the ` +
    `${counted(layout.edgeCount, 'edge')} between them: the biggest hub, the best-connected vertices around it, and ` +
    'any you choose. The run covers the whole graph.'
  );
}

export function GraphStage(): ReactElement {
  const picture = usePicture();
  const picking = useSelection((state) => state.picking !== undefined);
  const part = picture && describePart(picture.drawing);
  const partial = picture?.drawing.scene.whole === false;
  return (
    <div className={`graph-stage ${picking ? 'picking' : ''}`}>
      <p className={`drawn-part ${partial ? 'partial' : ''}`}>
        {picking ? 'Click a vertex, on the graph or in a list. Esc cancels.' : part}
      </p>
      <GraphCanvas picture={picture} />
      <Legend picture={picture} />
    </div>
  );
}
