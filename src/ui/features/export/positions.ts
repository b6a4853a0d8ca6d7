import type { GraphData } from '../../../engine/graph-data.ts';
import { freeName } from '../../../formats/columns/free-name.ts';
import type { Point } from '../../../workers/layout/force-layout.ts';
import { planeColumns } from '../../../workers/layout/whole/place-columns.ts';
import { useDragged } from '../../state/document/dragged.ts';
import { useIsOverview, useLayoutChoice } from '../../state/document/layout-choice.ts';
import { useScene } from '../../state/run/scene.ts';
import { useWholeLayout } from '../../state/run/whole-layout.ts';

/** The graph with its places on screen as the columns `x` and `y`, which the writers turn into positions. */
export function withPositions(graph: GraphData, positionAt: (vertex: number) => Point | undefined): GraphData {
  const [x, y] = [0, 1].map(() => new Float64Array(graph.ids.length));
  for (let vertex = 0; vertex < x.length; vertex++) {
    const point = positionAt(vertex);
    x[vertex] = point?.x ?? 0;
    y[vertex] = point?.y ?? 0;
  }
  const taken = new Set(['x', 'y', ...graph.vertexFields.map(({ name }) => name)]);
  // Columns that already have these names are kept, under others.
  const others = graph.vertexFields.map((field) =>
    ['x', 'y'].includes(field.name) ? { ...field, name: freeName(field.name, taken) } : field,
  );
  return { ...graph, vertexFields: [...others, { name: 'x', values: x }, { name: 'y', values: y }] };
}

/** Where each vertex is on screen, if all of them are there, and not simply where the graph's own x and y put them. */
export function usePositions(graph: GraphData | undefined): ((vertex: number) => Point | undefined) | undefined {
  const isOverview = useIsOverview(graph);
  const isAutomatic = useLayoutChoice(({ kind }) => kind === 'auto');
  const positions = useWholeLayout(({ ids, layout }) =>
    isOverview && ids === graph?.ids ? layout?.positions : undefined,
  );
  const points = useScene(({ scene }) =>
    !isOverview && scene?.whole && scene.graph === graph ? scene.layout.points : undefined,
  );
  const dragged = useDragged((state) => state.points);
  if (!graph || (isAutomatic && planeColumns(graph.vertexFields))) return undefined;
  if (positions) return (vertex) => ({ x: positions[2 * vertex], y: positions[2 * vertex + 1] });
  return points && ((vertex) => dragged.get(String(graph.ids[vertex])) ?? points.get(vertex));
}
