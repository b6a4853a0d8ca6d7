import { parseParameters } from '../../../../engine/algorithms/parameters.ts';
import type { GraphData } from '../../../../engine/graph-data.ts';
import type { BuiltInCall } from '../../../../tables/transform.ts';
import { literal } from '../../../kit/literal.ts';
import { builtIns } from '../../../state/document/built-ins.ts';

/** The built-ins that are a method of `Graph` under the same name, with the same options. */
const methods = new Set(
  'pageRank connectedComponents stronglyConnectedComponents triangleCount clusteringCoefficient labelPropagation bfs sssp kCore kTruss coloring hits betweenness louvain leiden closeness harmonic eigenvector eccentricity weightedDegree'.split(
    ' ',
  ),
);

/** An expression on `graph` whose vertex values are the built-in's result, if there is a short one. */
export function builtInCode({ name, params }: BuiltInCall, graph: GraphData): string | undefined {
  const parameters = builtIns.find((algorithm) => algorithm.name === name)?.parameters ?? [];
  if (parameters.some(({ type, name }) => type === 'column' && params[name])) return undefined;
  const parsed = Object.entries(parseParameters(parameters, params, graph));
  const options = Object.fromEntries(parsed.filter(([, value]) => value !== undefined));
  if (name === 'degrees') {
    if (!graph.directed) return `graph.weightedDegree(${literal({ ...options, weighted: false, undirected: true })})`;
    const table = options.direction === 'either' ? 'degrees' : `${options.direction}Degrees`;
    return `graph.mapVertices(() => 0).joinVertices(graph.${table}, (id, zero, degree) => degree)`;
  }
  const method = [...methods].find((candidate) => candidate.toLowerCase() === name.replaceAll('-', ''));
  if (!method) return undefined;
  if (['betweenness', 'louvain', 'leiden', 'weighted-degree'].includes(name)) options.undirected = !graph.directed;
  const call = `graph.${method}(${Object.keys(options).length > 0 ? literal(options) : ''})`;
  return name === 'louvain' || name === 'leiden' ? `${call}.graph` : call;
}
