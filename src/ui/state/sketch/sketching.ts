import { create } from 'zustand';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import { type OpenGraph, setGraph, useGraph } from '../document/graph.ts';
import { useProgram } from '../document/program.ts';
import { type Scene, showScene, useScene } from '../run/scene.ts';
import { type EdgeEnds, forgetSelection, selectEdge, selectVertex } from '../view/selection.ts';
import { findEdge, freshId, type Sketch, toGraphData, toSketch, withoutVertex, withVertex } from './sketch.ts';

interface Version {
  readonly graph: OpenGraph;
  readonly scene: Scene;
}

interface DrawingState {
  readonly on: boolean;
  readonly past: readonly Version[];
  readonly future: readonly Version[];
  /** The ids of the version on screen. Other ids mean another graph, to which the history does not apply. */
  readonly ids?: GraphData['ids'];
}

const drawingLimits = { vertices: 100, edges: 500 };
const maxUndo = 200;

export const useDrawing = create<DrawingState>(() => ({ on: false, past: [], future: [] }));

useGraph.subscribe(({ graph }) => {
  const ids = graph?.data.ids;
  if (ids !== useDrawing.getState().ids) useDrawing.setState({ on: false, past: [], future: [], ids });
});

export function canDraw({ ids, src }: GraphData): boolean {
  return ids.length <= drawingLimits.vertices && src.length <= drawingLimits.edges;
}

export function setDrawing(on: boolean): void {
  useDrawing.setState({ on });
}

function currentVersion(): Version | undefined {
  const [{ graph }, { scene }] = [useGraph.getState(), useScene.getState()];
  return graph && scene?.graph === graph.data ? { graph, scene } : undefined;
}

function show({ graph, scene }: Version, history: Pick<DrawingState, 'past' | 'future'>): void {
  useDrawing.setState({ ...history, ids: graph.data.ids });
  showScene(scene);
  useGraph.setState({ graph });
}

/** Positions become the columns `x` and `y`, so that the drawing is an ordinary graph that keeps its shape. */
function edit(change: (sketch: Sketch) => Sketch): void {
  const before = currentVersion();
  if (!before) return;
  const { graph, scene } = before;
  let placed = toSketch(graph.data);
  for (const [vertex, { x, y }] of scene.layout.points) placed = withVertex(placed, graph.data.ids[vertex], { x, y });
  const sketch = change(placed);
  const data = toGraphData(sketch);
  const drawn = Array.from<VertexId>(data.ids);
  const pointOf = (id: VertexId): Point => ({
    x: Number(sketch.vertices.get(id)?.x),
    y: Number(sketch.vertices.get(id)?.y),
  });
  const layout = { ...scene.layout, points: new Map(drawn.map(pointOf).entries()), edgeCount: data.src.length };
  const title = `${graph.title.replace(/ \(edited\)$/, '')} (edited)`;
  show(
    {
      graph: { title, credit: graph.credit, notes: [], data },
      scene: { graph: data, layout, drawn, whole: true, framedAs: scene.framedAs ?? scene.layout },
    },
    { past: [...useDrawing.getState().past.slice(1 - maxUndo), before], future: [] },
  );
}

export function undo(): void {
  const [{ past, future }, now] = [useDrawing.getState(), currentVersion()];
  if (!now || past.length === 0) return;
  forgetSelection();
  show(past[past.length - 1], { past: past.slice(0, -1), future: [now, ...future] });
}

export function redo(): void {
  const [{ past, future }, now] = [useDrawing.getState(), currentVersion()];
  if (!now || future.length === 0) return;
  forgetSelection();
  show(future[0], { past: [...past, now], future: future.slice(1) });
}

/** Leaves one vertex, and can be undone. */
export function clearDrawing(): void {
  const before = currentVersion();
  if (!before) return;
  const { past } = useDrawing.getState();
  const { directed } = before.graph.data;
  const data = toGraphData({ directed, vertices: new Map([[1, { x: 0, y: 0 }]]), edges: [] });
  setGraph({
    title: 'Drawing',
    notes: [],
    data,
    suggestion: { algorithm: useProgram.getState().algorithm.name, params: {} },
  });
  useDrawing.setState({ on: true, past: [...past, before] });
}

export function addVertex(point: Point): void {
  edit((sketch) => {
    const id = freshId(sketch);
    selectVertex(id);
    return withVertex(sketch, id, { ...point });
  });
}

export function moveVertex(id: VertexId, point: Point): void {
  edit((sketch) => withVertex(sketch, id, { ...point }));
}

export function setVertexValue(id: VertexId, value: number | string | null): void {
  edit((sketch) => withVertex(sketch, id, { value }));
}

export function deleteVertex(id: VertexId): void {
  forgetSelection();
  edit((sketch) => withoutVertex(sketch, id));
}

/** Selects the edge, which is added unless it is there already. */
export function connect(srcId: VertexId, dstId: VertexId): void {
  const data = useGraph.getState().graph?.data;
  if (data && findEdge(toSketch(data), srcId, dstId) < 0) {
    edit((sketch) => ({ ...sketch, edges: [...sketch.edges, { srcId, dstId, row: {} }] }));
  }
  selectEdge({ srcId, dstId });
}

export function setWeight({ srcId, dstId }: EdgeEnds, weight: number): void {
  edit((sketch) => {
    const place = findEdge(sketch, srcId, dstId);
    const edges = sketch.edges.map((edge, other) =>
      other === place ? { ...edge, row: { ...edge.row, weight } } : edge,
    );
    return { ...sketch, edges };
  });
}

export function deleteEdge({ srcId, dstId }: EdgeEnds): void {
  forgetSelection();
  edit((sketch) => {
    const place = findEdge(sketch, srcId, dstId);
    return { ...sketch, edges: sketch.edges.filter((_, other) => other !== place) };
  });
}
