import { Lasso } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { isRecordedWhole } from '../../../workers/layout/part.ts';
import { IconButton } from '../../kit/IconButton.tsx';
import { useWork } from '../../kit/use-work.ts';
import { whenResized } from '../../kit/when-resized.ts';
import { putOnScreen } from '../../render/overlay/on-screen.ts';
import { loadCoastlines } from '../../render/overview/coastlines.ts';
import type { Overview } from '../../render/overview/overview.ts';
import type { OverviewCanvases, OverviewStatus } from '../../render/overview/overview-view.ts';
import { OverviewView } from '../../render/overview/overview-view.ts';
import { useGraph } from '../../state/document/graph.ts';
import { useLayoutChoice } from '../../state/document/layout-choice.ts';
import { reshapingNow } from '../../state/document/transforms.ts';
import { movingMilliseconds } from '../../state/run/motion.ts';
import { usePlayback } from '../../state/run/playback.ts';
import { useWholeLayout } from '../../state/run/whole-layout.ts';
import { setInView, useFocus } from '../../state/view/focus.ts';
import { useView } from '../../state/view/views.ts';
import { useOverviewPointer } from './use-overview-pointer.ts';
import { VertexTip } from './VertexTip.tsx';
import { ZoomButtons } from './ZoomButtons.tsx';

interface Props {
  readonly graph: GraphData;
  readonly overview?: Overview;
  readonly status: OverviewStatus;
  onStatus(status: OverviewStatus): void;
  readonly children: ReactNode;
}

/** From the bottom up. */
const layerNames = ['backdrop', 'edges', 'vertices', 'messages', 'names', 'under', 'labels', 'motion'] as const;

/** Asks for detail unless all of these vertices have it already. */
function recordInDetail(graph: GraphData, vertices: readonly number[]): void {
  const { inView } = useFocus.getState();
  const isKnown = inView?.ids === graph.ids && vertices.every((vertex) => inView.vertices.includes(vertex));
  if (!isKnown && !isRecordedWhole(graph)) setInView(graph.ids, vertices);
}

/** A search flies to its vertex. A vertex that is selected anywhere else is only brought into view. */
function useFlights(view: OverviewView | undefined, overview: Overview | undefined): void {
  const flight = useFocus((state) => state.flight);
  const selected = overview?.style.selected;
  const flown = useRef(flight);
  const go = useEffectEvent((vertex: number, way: 'flyTo' | 'reveal') => {
    const positions = overview?.layout.positions;
    if (positions) view?.camera[way]({ x: positions[2 * vertex], y: positions[2 * vertex + 1] });
  });
  useEffect(() => {
    if (flight && flight !== flown.current) go(flight.vertex, 'flyTo');
    else if (selected !== undefined) go(selected, 'reveal');
    flown.current = flight;
  }, [flight, selected]);
}

function useCoastlines(view: OverviewView | undefined, isMap: boolean): string | undefined {
  const { value, problem } = useWork(isMap ? loadCoastlines : undefined);
  useEffect(() => value && view?.setCoastlines(value), [view, value]);
  return problem;
}

export function OverviewCanvas({ graph, overview, status, onStatus, children }: Props): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<OverviewView>();
  const reshaping = useGraph(reshapingNow);
  const isHidden = useView((state) => state.view !== 'graph');
  const choice = useLayoutChoice();
  const pointer = useOverviewPointer(shown, graph);
  const mayPan = useEffectEvent(pointer.mayPan);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a graph that was only filtered keeps its view, and any other gets a new one.
  useEffect(() => {
    if (!host.current || !root.current) return undefined;
    const elements = root.current.querySelectorAll('canvas');
    const canvases = Object.fromEntries(layerNames.map((name, place) => [name, elements[place]])) as OverviewCanvases;
    for (const canvas of elements) canvas.width = 0;
    const current = new OverviewView(host.current, canvases, {
      onStatus,
      mayPan,
      onCloseUp: recordInDetail,
    });
    const stopResizing = whenResized(host.current, () => current.camera.resize());
    onStatus({ isBusy: true });
    setShown(current);
    return () => {
      stopResizing();
      current.destroy();
    };
  }, [reshaping, onStatus]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: another layout is shown whole, wherever the user was.
  useEffect(() => shown?.camera.fit(), [choice]);

  useEffect(() => {
    if (isHidden || !shown || !overview || !host.current) return undefined;
    const { advancedAt: start, speed } = usePlayback.getState();
    shown.show(overview, start ? { start, milliseconds: movingMilliseconds(speed) } : undefined);
    const { palette, unrecorded, picture } = overview;
    return putOnScreen({
      host: host.current,
      palette,
      unrecorded: unrecorded || picture?.unrecorded,
      paint: (size) => shown.paintForExport(size),
    });
  }, [shown, overview, isHidden]);
  useFlights(shown, overview);
  const problem = useCoastlines(shown, overview?.layout.map !== undefined) ?? status.problem;
  const isLayingOut = useWholeLayout(({ progress }) => progress !== undefined);

  return (
    <div ref={root} className="graph-canvas overview">
      {layerNames.map((name) => (
        <canvas key={name} className={name} />
      ))}
      <div
        ref={host}
        className={`graph-host ${pointer.hovered ? 'over-vertex' : ''} ${pointer.isLasso ? 'lassoing' : ''}`}
        role="img"
        aria-label="The graph. Search finds any vertex, and the Inspector shows its values."
        aria-busy={status.isBusy !== false || isLayingOut}
        {...pointer.handlers}
      />
      {pointer.outline && (
        <svg className="lasso" aria-hidden="true">
          <polygon points={pointer.outline.map(({ x, y }) => `${x},${y}`).join(' ')} />
        </svg>
      )}
      {pointer.hovered && overview && pointer.hovered.vertex < graph.ids.length && (
        <VertexTip overview={overview} styled={status.styled} {...pointer.hovered} />
      )}
      {problem && (
        <p role="alert" className="problem">
          Could not draw all of the picture: {problem}
        </p>
      )}
      {children}
      <ZoomButtons onZoom={(factor) => shown?.camera.zoomBy(factor)} onFit={() => shown?.camera.fit()}>
        <IconButton
          icon={Lasso}
          label="Lasso"
          shortcut="Shift+drag"
          aria-pressed={pointer.isLasso}
          onClick={pointer.toggleLasso}
        />
      </ZoomButtons>
    </div>
  );
}
