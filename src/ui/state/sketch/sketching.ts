import { create } from 'zustand';
import type { GraphData, VertexId } from '../../../engine/graph-data.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import { changeGraph, type OpenGraph, setGraph, useGraph } from '../document/graph.ts';
import { useProgram } from '../document/program.ts';
import { type Scene, showScene, useScene } from '../run/scene.ts';
import { type EdgeEnds, forgetSelection, selectEdge, selectVertex } from '../view/selection.ts';
import { findEdge, freshId, type Sketch, toGraphData, toSketch, withoutVertex, withVertex } from './sketch.ts';

interface Version {
  readonly graph: OpenGraph;
  readonly scene: Scene;
}

interface SketchingState {
  readonly on: boolean;
  readonly past: readonly Version[];
  readonly future: readonly Version[];
  /** The ids of the version on screen. Other ids mean another graph, to which the history does not apply. */
  readonly ids?: GraphData['ids'];
}

const sketchLimits = { vertices: 100, edges: 500 };
const maxUndo = 200;

export const useSketching = create<SketchingState>(() => ({ on: false, past: [], future: [] }));

/** Whether the sketch itself made the graph that has these ids. */
export function isSketched(ids: GraphData['ids'] | undefined): boolean {
  return ids === useSketching.getState().ids;
}

export function forgetSketch(ids: GraphData['ids'] | undefined): void {
  useSketching.setState({ on: false, past: [], future: [], ids });
}

export function canSketch({ ids, src }: GraphData): boolean {
  return ids.length <= sketchLimits.vertices && src.length <= sketchLimits.edges;
}

export function setSketching(on: boolean): void {
  useSketching.setState({ on });
}

function currentVersion(): Version | undefined {
  const [{ graph }, { scene }] = [useGraph.getState(), useScene.getState()];
  return graph && scene?.graph === graph.data ? { graph, scene } : undefined;
}

function show({ graph, scene }: Version, history: Pick<SketchingState, 'past' | 'future'>): void {
  useSketching.setState({ ...history, ids: graph.data.ids });
  showScene(scene);
  changeGraph(graph);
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
    { past: [...useSketching.getState().past.slice(1 - maxUndo), before], future: [] },
  );
}

export function undo(): void {
  const [{ past, future }, now] = [useSketching.getState(), currentVersion()];
  if (!now || past.length === 0) return;
  forgetSelection();
  show(past[past.length - 1], { past: past.slice(0, -1), future: [now, ...future] });
}

export function redo(): void {
  const [{ past, future }, now] = [useSketching.getState(), currentVersion()];
  if (!now || future.length === 0) return;
  forgetSelection();
  show(future[0], { past: [...past, now], future: future.slice(1) });
}

/** Leaves one vertex, and can be undone. */
export function clearSketch(): void {
  const before = currentVersion();
  if (!before) return;
  const { past } = useSketching.getState();
  const { directed } = before.graph.data;
  const data = toGraphData({ directed, vertices: new Map([[1, { x: 0, y: 0 }]]), edges: [] });
  setGraph({
    title: 'Drawing',
    notes: [],
    data,
    suggestion: { algorithm: useProgram.getState().algorithm.name, params: {} },
  });
  useSketching.setState({ on: true, past: [...past, before] });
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
