// What the pointer does on the overview besides moving the camera: hover, click and lasso.

import type { DOMAttributes, MouseEvent as ReactMouseEvent } from 'react';
import { useRef, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { OverviewView } from '../../render/overview/overview-view.ts';
import type { Point } from '../../render/picture/geometry.ts';
import { chooseVertex } from '../../state/view/choose-vertex.ts';
import { setLassoed } from '../../state/view/focus.ts';
import { clearSelection, selectEdge } from '../../state/view/selection.ts';

export interface Hovered {
  readonly vertex: number;
  readonly degree: number;
  readonly at: Point;
}

interface OverviewPointer {
  readonly handlers: DOMAttributes<HTMLElement>;
  readonly hovered?: Hovered;
  /** The lasso so far, on the screen. */
  readonly outline?: readonly Point[];
  readonly isLasso: boolean;
  toggleLasso(): void;
  mayPan(event: MouseEvent): boolean;
}

function pointOf({ clientX, clientY, currentTarget }: ReactMouseEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export function useOverviewPointer(view: OverviewView | undefined, graph: GraphData): OverviewPointer {
  const [hovered, setHovered] = useState<Hovered & { readonly view: OverviewView }>();
  const [outline, setOutline] = useState<readonly Point[]>();
  const [isLasso, setLasso] = useState(false);
  /** Counts moves, so that a late answer about an earlier place is dropped. */
  const moves = useRef(0);
  const endsLasso = useRef(false);

  const hover = async (at: Point | undefined): Promise<void> => {
    const move = ++moves.current;
    const found = at && (await view?.pick(at));
    if (move === moves.current) setHovered(found && at && view && { ...found, at, view });
  };
  const click = async (at: Point): Promise<void> => {
    const found = await view?.pick(at);
    const edge = view?.edgeNear(at);
    if (found) chooseVertex(graph.ids[found.vertex]);
    else if (edge) selectEdge(edge);
    else {
      clearSelection();
      setLassoed(undefined);
    }
  };
  const closeLasso = async (points: readonly Point[]): Promise<void> => {
    const inside = await view?.lasso(points);
    clearSelection();
    setLassoed(inside?.length ? inside : undefined);
  };

  const handlers: OverviewPointer['handlers'] = {
    onPointerDown(event) {
      endsLasso.current = false;
      if (event.button !== 0 || !(isLasso || event.shiftKey)) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      setOutline([pointOf(event)]);
    },
    onPointerMove(event) {
      if (outline) setOutline([...outline, pointOf(event)]);
      void hover(event.buttons === 0 ? pointOf(event) : undefined);
    },
    onPointerUp() {
      setOutline(undefined);
      if (!outline || outline.length < 3) return;
      endsLasso.current = true;
      setLasso(false);
      void closeLasso(outline);
    },
    onPointerCancel: () => setOutline(undefined),
    onPointerLeave: () => void hover(undefined),
    onWheel: () => void hover(undefined),
    onClick: (event) => endsLasso.current || void click(pointOf(event)),
  };
  return {
    handlers,
    hovered: hovered?.view === view ? hovered : undefined,
    outline,
    isLasso,
    toggleLasso: () => setLasso(!isLasso),
    mayPan: (event) => !isLasso && !event.shiftKey,
  };
}
