import { lazy, type ReactElement } from 'react';
import { isDrawnWhole } from '../../../workers/layout/part.ts';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { formatCount } from '../../kit/text.ts';
import { type Picture, usePicture } from '../../render/picture/picture.ts';
import { useGraph } from '../../state/document/graph.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { useSketching } from '../../state/sketch/sketching.ts';
import { useSelection } from '../../state/view/selection.ts';
import { GraphCanvas } from './GraphCanvas.tsx';
import { Legend } from './Legend.tsx';
import { PartitionSwitch } from './PartitionSwitch.tsx';
import { describeFolding, partNames } from './part-text.ts';
import { SketchSwitch } from './SketchSwitch.tsx';
import './graph-view.css';

const PartChoice = lazy(() => import('./PartChoice.tsx'));
const FoldedView = lazy(() => import('./FoldedView.tsx'));

function describePart({ drawing: { scene, density }, numVertices, unrecorded }: Picture): string {
  const { whole, drawn, layout, graph, rings } = scene;
  if (drawn.length === 0) return 'The graph has no vertices.';
  if (unrecorded) return 'The values of this step appear once a run has recorded them.';
  if (whole && rings)
    return `Each ring is one result, from ${rings.at(-1)?.value} outside to ${rings[0].value} in the middle.`;
  if (whole && numVertices < drawn.length)
    return `Drawing this step's subgraph: ${formatCount(numVertices)} of ${countedVertices(drawn.length)}.`;
  const arrows = density === 'dense' && graph.directed ? ', without arrows' : '';
  if (whole) return `Drawing the whole graph${arrows}.${layout.drawnIn ? ' Far-off places are moved closer.' : ''}`;
  const part = partNames[scene.part?.kind ?? 'core'];
  return `Drawing ${formatCount(drawn.length)} of ${countedVertices(graph.ids.length)}: ${part}. The run covers them all.`;
}

export function GraphView(): ReactElement {
  const picture = usePicture();
  const picking = useSelection((state) => state.picking !== undefined);
  const isSketching = useSketching((state) => state.on);
  const graph = useGraph((state) => state.graph?.data);
  const fold = useRun(({ recording }) => recording?.fold);
  const folding = useRun(({ recording }) => recording?.folding);
  const part = isSketching ? 'Click adds a vertex. Shift+click connects.' : picture && describePart(picture);
  const partial = picture?.drawing.scene.whole === false;
  return (
    <div className={`graph-stage ${picking ? 'picking' : ''}`}>
      <div className={`stage-bar ${partial ? 'partial' : ''}`}>
        <p>
          {picking
            ? 'Click a vertex, on the graph or in a list. Esc cancels.'
            : fold && folding
              ? describeFolding(fold, folding)
              : part}
        </p>
        {graph && !isDrawnWhole(graph) && (
          <OnDemand what="the choice">
            <PartChoice graph={graph} />
          </OnDemand>
        )}
        <SketchSwitch />
        {!folding && <PartitionSwitch />}
      </div>
      {folding ? (
        <OnDemand what="the groups">
          <FoldedView folding={folding} />
        </OnDemand>
      ) : (
        <>
          <GraphCanvas picture={picture} />
          <Legend picture={picture} />
        </>
      )}
    </div>
  );
}
