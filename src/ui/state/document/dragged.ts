import { create } from 'zustand';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';

/** Where the user has put vertices, by id as text, in the layout's coordinates. */
export const useDragged = create<{ readonly points: ReadonlyMap<string, Point> }>(() => ({ points: new Map() }));

export function dragVertex(id: VertexId, point: Point): void {
  useDragged.setState(({ points }) => ({ points: new Map(points).set(String(id), point) }));
}

export function forgetDragged(): void {
  if (useDragged.getState().points.size > 0) useDragged.setState({ points: new Map() });
}
