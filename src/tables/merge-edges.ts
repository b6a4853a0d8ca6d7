import type { GraphData } from '../engine/graph-data.ts';
import { weightFieldOf } from '../engine/weights.ts';
import { picked } from '../formats/columns/picked.ts';
import { firstCopies } from './structure.ts';
import { keepEdges } from './subgraph.ts';
import type { MergeTransform } from './transform.ts';

/** Weights are combined. Any other cell is kept only where all copies agree, so that their order does not matter. */
export function mergeEdges(graph: GraphData, weights: MergeTransform['weights']): GraphData {
  const first = firstCopies(graph);
  const given = weightFieldOf(graph);
  const weight = given && weights !== 'count' ? Float64Array.from(given.values as Float64Array) : undefined;
  const merged = weight ?? new Float64Array(first.length).fill(1);
  const combine = weights === 'min' || weights === 'max' ? Math[weights] : (a: number, b: number): number => a + b;
  first.forEach((kept, edge) => {
    if (kept !== edge) merged[kept] = combine(merged[kept], merged[edge]);
  });
  const others = graph.edgeFields
    .filter((field) => field !== given)
    .map(({ name, values }) => {
      const rows = first.slice();
      first.forEach((kept, edge) => {
        if (kept !== edge && values[edge] !== values[kept]) rows[kept] = -1;
      });
      return { name, values: picked(values, rows) };
    });
  const edgeFields = [{ name: 'weight', values: merged }, ...others];
  return keepEdges({ ...graph, edgeFields }, (edge) => first[edge] === edge);
}
