import { lazy, type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { OnDemand } from '../../kit/OnDemand.tsx';
import { whenResized } from '../../kit/when-resized.ts';
import { type Click, CytoscapeView } from '../../render/cytoscape/cytoscape-view.ts';
import { putOnScreen } from '../../render/overlay/on-screen.ts';
import { Overlay } from '../../render/overlay/overlay.ts';
import { paintedForExport } from '../../render/overlay/paint-for-export.ts';
import type { Picture } from '../../render/picture/picture.ts';
import { dragVertex, forgetDragged, useDragged } from '../../state/document/dragged.ts';
import { useGraph } from '../../state/document/graph.ts';
import { movingMilliseconds } from '../../state/run/motion.ts';
import { usePlayback } from '../../state/run/playback.ts';
import { useScene } from '../../state/run/scene.ts';
import { freeSpot } from '../../state/sketch/free-spot.ts';
import { addVertex, connect, moveVertex, useSketching } from '../../state/sketch/sketching.ts';
import { chooseVertex } from '../../state/view/choose-vertex.ts';
import { clearSelection, selectEdge, useSelection } from '../../state/view/selection.ts';
import { useView } from '../../state/view/views.ts';
import { ZoomButtons } from './ZoomButtons.tsx';

const SketchBar = lazy(() => import('./SketchBar.tsx'));

function clicked({ vertex, edge, point, withShift }: Click): void {
  const [{ selected }, { on: isSketching }] = [useSelection.getState(), useSketching.getState()];
  if (isSketching && withShift && vertex !== undefined && selected !== undefined) connect(selected, vertex);
  else if (vertex !== undefined) chooseVertex(vertex);
  else if (edge) selectEdge(edge);
  else if (isSketching) addVertex(point);
  else clearSelection();
}

function addAnywhere(view: CytoscapeView): void {
  addVertex(freeSpot([...(useScene.getState().scene?.layout.points.values() ?? [])], ...view.corners()));
}

export function GraphCanvas({
  picture,
  children,
}: {
  readonly picture?: Picture;
  readonly children?: ReactNode;
}): ReactElement {
  const isSketching = useSketching((state) => state.on);
  const graph = useGraph((state) => state.graph?.data);
  const isHidden = useView(({ view }) => view !== 'graph');
  const host = useRef<HTMLDivElement>(null);
  const [under, labels, motion] = [
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
  ];
  const [parts, setParts] = useState<{ readonly view: CytoscapeView; readonly overlay: Overlay }>();

  useEffect(() => {
    if (!host.current || !under.current || !labels.current || !motion.current) return undefined;
    const view = new CytoscapeView(host.current, {
      onReshape: () => overlay.invalidate(),
      onViewport: () => overlay.followViewport(),
      onClick: clicked,
      onDragged: (id, point) => (useSketching.getState().on ? moveVertex : dragVertex)(id, point),
      draggedTo: (id) => useDragged.getState().points.get(String(id)),
    });
    const overlay: Overlay = new Overlay(
      { under: under.current, labels: labels.current, motion: motion.current },
      view,
    );
    const stopFitting = whenResized(host.current, () => view.fit());
    setParts({ view, overlay });
    return () => {
      stopFitting();
      overlay.destroy();
      view.destroy();
    };
  }, [under, labels, motion]);

  useEffect(() => {
    if (isHidden) return undefined;
    const { advancedAt: start, speed } = usePlayback.getState();
    parts?.view.show(picture);
    parts?.overlay.show(picture, start ? { start, milliseconds: movingMilliseconds(speed) } : undefined);
    return parts && picture && host.current
      ? putOnScreen(paintedForExport(picture, parts.view, host.current))
      : undefined;
  }, [parts, picture, isHidden]);

  return (
    <div className="graph-canvas">
      <canvas ref={under} />
      <div ref={host} className="graph-host" role="img" aria-label="The graph. The Inspector lists the same values." />
      <canvas ref={labels} />
      <canvas ref={motion} />
      {isSketching && graph && parts && (
        <OnDemand what="the drawing tools">
          <SketchBar graph={graph} onAdd={() => addAnywhere(parts.view)} />
        </OnDemand>
      )}
      {children}
      <ZoomButtons
        onZoom={(factor) => parts?.view.zoomBy(factor)}
        onFit={() => {
          forgetDragged();
          parts?.view.fit();
        }}
      />
    </div>
  );
}
