import { lazy, type ReactElement, useMemo, useState } from 'react';
import type { Transform } from '../../../tables/transform.ts';
import { isRecordedWhole } from '../../../workers/layout/part.ts';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { formatCount } from '../../kit/text.ts';
import { type Picture, usePicture } from '../../render/picture/picture.ts';
import { lookOfEdgeIn, useEdgeLooks } from '../../render/raster/use-edge-looks.ts';
import { useGraph } from '../../state/document/graph.ts';
import { useIsOverview } from '../../state/document/layout-choice.ts';
import { usePartitioning } from '../../state/document/partitioning.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { useSketching } from '../../state/sketch/sketching.ts';
import { rangeText } from '../../state/tables/bound-text.ts';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { useSelection } from '../../state/view/selection.ts';
import { GraphCanvas } from './GraphCanvas.tsx';
import { LayoutButton } from './LayoutButton.tsx';
import { Legend } from './Legend.tsx';
import { PartitionSwitch } from './PartitionSwitch.tsx';
import { describeFolding, partNames } from './part-text.ts';
import { SketchSwitch } from './SketchSwitch.tsx';
import './graph-view.css';

const PartChoice = lazy(() => import('./PartChoice.tsx'));
const EdgeKeys = lazy(() => import('./EdgeKeys.tsx'));
const VertexSearch = lazy(() => import('./VertexSearch.tsx'));
const OverviewPane = lazy(() => import('./OverviewPane.tsx'));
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

function datesOf(transforms: readonly Transform[]): string | undefined {
  const step = transforms.filter((each) => each.kind === 'range').findLast(({ time }) => time);
  const range = step && rangeText(step);
  return range && range[0].toUpperCase() + range.slice(1);
}

export function GraphView(): ReactElement {
  const graph = useGraph((state) => state.graph?.data);
  const isOverview = useIsOverview(graph);
  const isExploring = useIsExploring();
  const edgeLooks = useEdgeLooks(graph);
  const lookOfEdge = useMemo(() => edgeLooks && lookOfEdgeIn(edgeLooks), [edgeLooks]);
  const picture = usePicture(!isOverview, lookOfEdge);
  const isByPartition = usePartitioning((state) => state.shown);
  const picking = useSelection((state) => state.picking !== undefined);
  const isSketching = useSketching((state) => state.on);
  const fold = useRun(({ recording }) => recording?.fold);
  const folding = useRun(({ recording }) => (isOverview ? undefined : recording?.folding));
  const dates = useGraph(({ graph: open }) => datesOf(open?.pipeline?.transforms ?? []));
  const [notes, setNotes] = useState('');

  const describe = (): string | undefined => {
    if (picking) return 'Click a vertex, on the graph or in a list. Esc cancels.';
    if (isOverview) return `Drawing the whole graph. ${notes}`.trim();
    if (fold && folding) return describeFolding(fold, folding);
    return isSketching ? 'Click adds a vertex. Shift+click connects.' : picture && describePart(picture);
  };
  const partial = !isOverview && picture?.drawing.scene.whole === false;
  return (
    <div className={`graph-stage ${picking ? 'picking' : ''}`}>
      <div className={`stage-bar ${partial ? 'partial' : ''}`}>
        <p>
          {dates && <strong>{dates}. </strong>}
          {describe()}
        </p>
        {graph && !isRecordedWhole(graph) && (
          <OnDemand what="the choice">
            <PartChoice graph={graph} />
          </OnDemand>
        )}
        {graph && !isSketching && (isOverview || isRecordedWhole(graph)) && <LayoutButton graph={graph} />}
        <SketchSwitch />
        {!folding && (!isExploring || isByPartition) && <PartitionSwitch />}
      </div>
      {isOverview && graph ? (
        <OnDemand what="the picture">
          <OverviewPane graph={graph} picture={picture} edgeLooks={edgeLooks} onNotes={setNotes} />
        </OnDemand>
      ) : folding ? (
        <OnDemand what="the groups">
          <FoldedView folding={folding} />
        </OnDemand>
      ) : (
        <>
          <GraphCanvas picture={picture}>
            {graph && isExploring && !isSketching && (
              <OnDemand>
                <VertexSearch graph={graph} />
              </OnDemand>
            )}
          </GraphCanvas>
          <Legend picture={picture}>
            {edgeLooks && (
              <OnDemand>
                <EdgeKeys {...edgeLooks} />
              </OnDemand>
            )}
          </Legend>
        </>
      )}
    </div>
  );
}
