import { create } from 'zustand';
import type { GraphData, VertexId } from '../../engine/graph-data.ts';
import { layOutGraph } from '../../workers/browser/layout.ts';
import type { Layout } from '../../workers/layout/lay-out.ts';
import { messageOf } from '../shared/text.ts';

/** The part of a graph that is drawn, and where. */
export interface Scene {
  readonly graph: GraphData;
  readonly layout: Layout;
  readonly drawn: readonly VertexId[];
  readonly whole: boolean;
  /** After an edit: the layout that it began as. The canvas does not refit, so vertices stay where they were put. */
  readonly framedAs?: Layout;
}

interface SceneState {
  readonly scene?: Scene;
  readonly progress?: number;
  /** Why there is no layout for the open graph. */
  readonly stopped?: string;
}

export const useScene = create<SceneState>(() => ({}));

let working: AbortController | undefined;

export function covers(scene: Scene | undefined, graph: GraphData, pinned: readonly number[]): scene is Scene {
  return scene?.graph === graph && pinned.every((vertex) => scene.layout.points.has(vertex));
}

/** Lays the graph out unless the scene already shows it with all of `pinned`. */
export async function requireScene(graph: GraphData, pinned: readonly number[]): Promise<void> {
  working?.abort();
  const current = useScene.getState().scene;
  // Changing the direction keeps the vertices, and so their places.
  const previous = current?.graph.ids === graph.ids ? current.layout : undefined;
  const ready = covers(current, graph, pinned);
  useScene.setState({ progress: ready ? undefined : 0, stopped: undefined });
  if (ready) return;
  working = new AbortController();
  const { signal } = working;
  try {
    const onProgress = (progress: number): void => useScene.setState({ progress });
    const layout = await layOutGraph({ graph, pinned, previous }, { signal, onProgress });
    const drawn = [...layout.points.keys()].map((vertex) => graph.ids[vertex]);
    useScene.setState({ scene: { graph, layout, drawn, whole: drawn.length === graph.ids.length } }, true);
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
