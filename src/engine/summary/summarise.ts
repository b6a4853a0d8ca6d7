// The figures of a whole graph, worked out on one thread from its columns.
import { type Adjacency, adjacencyOfRecords, distinctNeighbors, transposed } from '../algorithms/shared/adjacency.ts';
import { componentsOf, listsOf } from '../algorithms/shared/components.ts';
import { trianglesOf } from '../algorithms/triangle-count/kernel.ts';
import type { GraphData } from '../graph-data.ts';
import { singleThread } from '../runtime/exchange.ts';
import type { Figure, Summary } from './figure.ts';
import { pathLengths } from './path-lengths.ts';

export interface SummaryOptions {
  /** By default it is as the graph was read. */
  readonly undirected?: boolean;
  /** About how many edges the searches for one figure may go through before they settle for an estimate. */
  readonly maxWork?: number;
}

const exact = (value: number | null): Figure => ({ value, isEstimate: false });
const ratio = (part: number, whole: number): Figure => exact(whole > 0 ? part / whole : null);

export function summarise(
  data: Pick<GraphData, 'ids' | 'src' | 'dst' | 'directed'>,
  { undirected = !data.directed, maxWork = 2.5e8 }: SummaryOptions = {},
): Summary {
  const count = data.ids.length;
  const out = distinctNeighbors(adjacencyOfRecords(data));
  const simple = distinctNeighbors(out, transposed(out));
  const numArcs = (undirected ? simple : out).neighbors.length;
  const components = componentsOf(out);
  const [largest] = components.connected;
  return {
    vertices: exact(count),
    edges: exact(data.src.length),
    components: exact(components.connected.length + components.isolated.length),
    density: ratio(numArcs, count * (count - 1)),
    // The simple graph lists an edge twice, and so also the two edges of a mutual pair only twice.
    reciprocity: ratio(2 * numArcs - simple.neighbors.length, numArcs),
    transitivity: transitivityOf(out, simple),
    assortativity: assortativityOf(simple),
    ...(largest
      ? pathLengths(listsOf(components, largest), maxWork)
      : { diameter: exact(count > 0 ? 0 : null), meanPathLength: exact(null) }),
  };
}

function transitivityOf(out: Adjacency, { start }: Adjacency): Figure {
  let [closed, pairs] = [0, 0];
  trianglesOf(out, singleThread).forEach((triangles, vertex) => {
    const degree = start[vertex + 1] - start[vertex];
    closed += triangles;
    pairs += (degree * (degree - 1)) / 2;
  });
  return ratio(closed, pairs);
}

/** Pearson's correlation of the degrees at the ends of an edge. Taking the mean off first keeps a hub from costing precision. */
function assortativityOf({ start, neighbors }: Adjacency): Figure {
  const degrees = start.subarray(1).map((end, vertex) => end - start[vertex]);
  const mean = degrees.reduce((sum, degree) => sum + degree * degree, 0) / neighbors.length;
  let [covariance, variance] = [0, 0];
  degrees.forEach((degree, vertex) => {
    let theirs = 0;
    for (let at = start[vertex]; at < start[vertex + 1]; at++) theirs += degrees[neighbors[at]] - mean;
    covariance += (degree - mean) * theirs;
    variance += (degree - mean) ** 2 * degree;
  });
  return ratio(covariance, variance);
}
