import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { lazy, type ReactElement, useEffect, useRef, useState } from 'react';
import { addVertex, connect, moveVertex, useDrawing } from '../drawing/drawing-store.ts';
import { freeSpot } from '../drawing/free-spot.ts';
import { useGraph } from '../graph/graph-store.ts';
import { movingMilliseconds } from '../playback/motion.ts';
import { usePlayback } from '../playback/playback-store.ts';
import { dragVertex, forgetDragged, useDragged } from '../scene/dragged-store.ts';
import { useScene } from '../scene/scene-store.ts';
import { chooseVertex } from '../selection/choose-vertex.ts';
import { clearSelection, selectEdge, useSelection } from '../selection/selection-store.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { OnDemand } from '../shared/OnDemand.tsx';
import { whenResized } from '../shared/when-resized.ts';
import { useView } from '../views/view-store.ts';
import { GraphView, type Tap } from './cytoscape/graph-view.ts';
import { putOnScreen } from './on-screen.ts';
import { Overlay } from './overlay/overlay.ts';
import { paintedWhole } from './overlay/paint-whole.ts';
import type { Picture } from './picture.ts';

const DrawingBar = lazy(() => import('../drawing/DrawingBar.tsx'));

function tapped({ vertex, edge, point, withShift }: Tap): void {
  const [{ selected }, { on: isDrawing }] = [useSelection.getState(), useDrawing.getState()];
  if (isDrawing && withShift && vertex !== undefined && selected !== undefined) connect(selected, vertex);
  else if (vertex !== undefined) chooseVertex(vertex);
  else if (edge) selectEdge(edge);
  else if (isDrawing) addVertex(point);
  else clearSelection();
}

function addAnywhere(view: GraphView): void {
  addVertex(freeSpot([...(useScene.getState().scene?.layout.points.values() ?? [])], ...view.corners()));
}

export function GraphCanvas({ picture }: { readonly picture?: Picture }): ReactElement {
  const isDrawing = useDrawing((state) => state.on);
  const graph = useGraph((state) => state.graph?.data);
  const isHidden = useView(({ view }) => view !== 'graph');
  const host = useRef<HTMLDivElement>(null);
  const [under, labels, motion] = [
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
    useRef<HTMLCanvasElement>(null),
  ];
  const [parts, setParts] = useState<{ readonly view: GraphView; readonly overlay: Overlay }>();

  useEffect(() => {
    if (!host.current || !under.current || !labels.current || !motion.current) return undefined;
    const view = new GraphView(host.current, {
      onReshape: () => overlay.invalidate(),
      onViewport: () => overlay.followViewport(),
      onTap: tapped,
      onDragged: (id, point) => (useDrawing.getState().on ? moveVertex : dragVertex)(id, point),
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
    return parts && picture && host.current ? putOnScreen(paintedWhole(picture, parts.view, host.current)) : undefined;
  }, [parts, picture, isHidden]);

  return (
    <div className="graph-canvas">
      <canvas ref={under} />
      <div ref={host} className="graph-host" role="img" aria-label="The graph. The Inspector lists the same values." />
      <canvas ref={labels} />
      <canvas ref={motion} />
      {isDrawing && graph && parts && (
        <OnDemand what="the drawing tools">
          <DrawingBar graph={graph} onAdd={() => addAnywhere(parts.view)} />
        </OnDemand>
      )}
      <div className="zoom">
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => parts?.view.zoomBy(1.6)} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => parts?.view.zoomBy(1 / 1.6)} />
        <IconButton
          icon={Maximize}
          label="Fit to window"
          onClick={() => {
            forgetDragged();
            parts?.view.fit();
          }}
        />
      </div>
    </div>
  );
}
