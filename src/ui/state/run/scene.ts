import { create } from 'zustand';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { layOutGraph } from '../../../workers/browser/layout.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import type { Layout } from '../../../workers/layout/lay-out.ts';
import type { DrawnPart } from '../../../workers/layout/part.ts';
import { isRecordedWhole } from '../../../workers/layout/part.ts';
import { messageOf } from '../../kit/text.ts';
import { reshapingNow } from '../document/transforms.ts';
import { inheritedLayout } from './whole-layout.ts';

/** The part of a graph that is drawn, and where. */
export interface Scene {
  readonly graph: GraphData;
  readonly layout: Layout;
  readonly drawn: readonly VertexId[];
  readonly whole: boolean;
  /** How the drawn vertices were chosen, unless they are all of them or the core. */
  readonly part?: DrawnPart;
  /** After an edit: the layout that it began as. The canvas does not refit, so vertices stay where they were put. */
  readonly framedAs?: Layout;
  /** Where the canvas has put equal results on circles around the origin: those, from the innermost. */
  readonly rings?: readonly { readonly radius: number; readonly value: number }[];
}

interface SceneState {
  readonly scene?: Scene;
  readonly progress?: number;
  /** Why there is no layout for the open graph. */
  readonly stopped?: string;
}

export const useScene = create<SceneState>(() => ({}));

/** Neighbours are about 1 apart in the layout of a whole graph, and about this far in that of a scene. */
const pointsPerUnit = 50;

let working: AbortController | undefined;

export function covers(
  scene: Scene | undefined,
  graph: GraphData,
  pinned: readonly number[],
  part?: DrawnPart,
): scene is Scene {
  return scene?.graph === graph && scene.part === part && pinned.every((vertex) => scene.layout.points.has(vertex));
}

/** Whether the vertices of the one part should keep their places in the next. */
function continues(before: DrawnPart | undefined, part: DrawnPart | undefined): boolean {
  if (before?.kind !== 'around' || part?.kind !== 'around') return before === part;
  return before.fromHub === part.fromHub && before.centres.every((centre, place) => centre === part.centres[place]);
}

/** As it was when the scene was laid out. */
let reshaping: string | undefined;

/** Whether nothing but filters has changed the graph since the scene was laid out. */
export function isOnlyFiltered(): boolean {
  return reshaping === reshapingNow();
}

/** What is left after a filter keeps its places: those that it had in the whole graph, or else in the scene before. */
function inherited(graph: GraphData, before: Scene | undefined): Layout | undefined {
  if (!before || !isOnlyFiltered() || !isRecordedWhole(graph)) return undefined;
  const positions = before.whole ? undefined : inheritedLayout(graph)?.positions;
  const points = new Map<number, Point>();
  for (let vertex = 0; vertex < graph.ids.length; vertex++) {
    const point = positions
      ? { x: positions[2 * vertex] * pointsPerUnit, y: positions[2 * vertex + 1] * pointsPerUnit }
      : before.whole && before.layout.points.get(positionOf(before.graph.ids, graph.ids[vertex]));
    if (point) points.set(vertex, point);
  }
  return { ...before.layout, points };
}

/** Lays the graph out unless the scene already shows it with all of `pinned`. */
export async function requireScene(graph: GraphData, pinned: readonly number[], part?: DrawnPart): Promise<void> {
  working?.abort();
  const current = useScene.getState().scene;
  // Changing the direction keeps the vertices, and so their places.
  const previous =
    current?.graph.ids === graph.ids
      ? continues(current.part, part)
        ? current.layout
        : undefined
      : inherited(graph, current);
  const ready = covers(current, graph, pinned, part);
  useScene.setState({ progress: ready ? undefined : 0, stopped: undefined });
  if (ready) return;
  working = new AbortController();
  const { signal } = working;
  try {
    const onProgress = (progress: number): void => useScene.setState({ progress });
    const layout = await layOutGraph({ graph, pinned, part, previous }, { signal, onProgress });
    reshaping = reshapingNow();
    const drawn = [...layout.points.keys()].map((vertex) => graph.ids[vertex]);
    useScene.setState({ scene: { graph, layout, drawn, part, whole: drawn.length === graph.ids.length } }, true);
  } catch (error) {
    if (!signal.aborted) useScene.setState({ progress: undefined, stopped: `The layout failed. ${messageOf(error)}` });
  }
}

export function showScene(scene: Scene): void {
  working?.abort();
  useScene.setState({ scene }, true);
}

export function cancelLayout(): void {
  working?.abort();
  useScene.setState({ progress: undefined, stopped: 'The layout was cancelled.' });
}

/** Forgets the places that a filtered graph has inherited. */
export function layOutAfresh(graph: GraphData): Promise<void> {
  useScene.setState({ scene: undefined });
  return requireScene(graph, []);
}
