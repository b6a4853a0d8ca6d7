import type { IdColumn } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { JobResult } from '../../../workers/job.ts';
import type { Scene } from '../../state/run/scene.ts';
import type { Point } from './geometry.ts';

const outerRadius = 500;

/** Spreads a ring's vertices evenly, in the order and as near as may be to the bearings that they had. */
function spread(bearings: readonly (readonly [vertex: number, angle: number])[], radius: number): [number, Point][] {
  const sorted = bearings.toSorted((a, b) => a[1] - b[1]);
  const gap = (2 * Math.PI) / sorted.length;
  const turn = sorted.reduce((sum, [, angle], place) => sum + angle - place * gap, 0) / sorted.length;
  return sorted.map(([vertex], place) => {
    const angle = turn + place * gap;
    return [vertex, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) }];
  });
}

/** The scene with equal results on one ring, and the highest in the middle. */
export function inRings(scene: Scene, { columns: [ids, results] }: JobResult): Scene {
  const { graph, layout } = scene;
  const all = [...layout.points.values()];
  const [x, y] = (['x', 'y'] as const).map((axis) => all.reduce((sum, point) => sum + point[axis], 0) / all.length);
  const members = new Map<number, [number, number][]>();
  for (const [vertex, point] of layout.points) {
    const value = Number(results?.values[positionOf(ids.values as IdColumn, graph.ids[vertex])]);
    // An edited copy of the algorithm can give anything.
    if (Number.isNaN(value)) return scene;
    members.set(value, [...(members.get(value) ?? []), [vertex, Math.atan2(point.y - y, point.x - x)]]);
  }
  const values = [...members.keys()].sort((a, b) => b - a);
  // The innermost ring needs room for its vertices, and the others share what is left.
  const inner = Math.max(1 / values.length, Math.sqrt((members.get(values[0])?.length ?? 0) / all.length) * 0.7);
  const rings = values.map((value, place) => ({
    value,
    radius: outerRadius * (inner + ((1 - inner) * place) / Math.max(1, values.length - 1)),
  }));
  const points = new Map(rings.flatMap(({ value, radius }) => spread(members.get(value) ?? [], radius)));
  return { ...scene, layout: { ...layout, points, given: false, drawnIn: false }, framedAs: undefined, rings };
}
