import type { ReactElement, ReactNode } from 'react';
import { useEffect, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { shortValue } from '../../kit/text.ts';
import type { Overview } from '../../render/overview/overview.ts';
import { useOverview } from '../../render/overview/overview.ts';
import type { OverviewStatus } from '../../render/overview/overview-view.ts';
import type { Picture } from '../../render/picture/picture.ts';
import type { EdgeLooks } from '../../render/raster/use-edge-looks.ts';
import { layOutAgain, stopWholeLayout, useWholeLayout } from '../../state/run/whole-layout.ts';
import EdgeKeys from './EdgeKeys.tsx';
import { OverviewCanvas } from './OverviewCanvas.tsx';
import { OverviewLegend } from './OverviewLegend.tsx';
import VertexSearch from './VertexSearch.tsx';
import './overview.css';

interface Props {
  readonly graph: GraphData;
  readonly picture?: Picture;
  readonly edgeLooks?: EdgeLooks;
  /** Tells what the picture leaves out, for the line above it. */
  onNotes(notes: string): void;
}

function notesOf(overview: Overview | undefined, { edgeShare = 1 }: OverviewStatus): string {
  if (!overview) return '';
  const { layout, style, unrecorded } = overview;
  const share = edgeShare * (style.placement?.share ?? 1);
  const sample = share < 1 && `Edges are a sample of ${shortValue(Math.min(99, 100 * share), 2)}%.`;
  return [unrecorded && 'The values of this step appear once a run has recorded them.', sample, layout.note]
    .filter(Boolean)
    .join(' ');
}

function LayoutProgress({ graph }: { readonly graph: GraphData }): ReactNode {
  const { progress, isStopped, problem } = useWholeLayout();
  if (progress !== undefined) {
    return (
      <div className="layout-progress">
        <progress aria-label="Refining the layout" value={progress} />
        <button type="button" onClick={stopWholeLayout}>
          Stop layout
        </button>
      </div>
    );
  }
  return (
    (isStopped || problem) && (
      <div className="layout-progress">
        <span role={problem && 'alert'}>{problem ?? 'The layout was stopped.'}</span>
        <button type="button" onClick={() => void layOutAgain(graph)}>
          Lay out again
        </button>
      </div>
    )
  );
}

/** The whole graph, from points far away to values and messages close up. */
export default function OverviewPane({ graph, picture, edgeLooks, onNotes }: Props): ReactElement {
  const overview = useOverview(graph, picture, edgeLooks);
  const [status, setStatus] = useState<OverviewStatus>({});
  const notes = notesOf(overview, status);
  useEffect(() => onNotes(notes), [onNotes, notes]);
  return (
    <>
      <OverviewCanvas graph={graph} overview={overview} status={status} onStatus={setStatus}>
        <VertexSearch graph={graph} />
        <LayoutProgress graph={graph} />
      </OverviewCanvas>
      <OverviewLegend overview={overview} status={status}>
        {edgeLooks && <EdgeKeys {...edgeLooks} />}
      </OverviewLegend>
    </>
  );
}
