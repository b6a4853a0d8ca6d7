import type { GraphData } from '../../../engine/graph-data.ts';
import type { ProgramState } from '../document/program.ts';

/** Up to here, copying the edges' text to the workers holds the page up for no time that anyone would notice. */
const maxEdgesWithText = 100_000;

/** The workers keep a graph for as long as they are given the same object. */
const withoutText = new WeakMap<GraphData, GraphData>();

/** A built-in reads no edge column but the weights, so on a large graph it is given only the columns of numbers. */
export function graphForProgram(graph: GraphData, { script }: ProgramState): GraphData {
  const edgeFields = graph.edgeFields.filter(({ values }) => values instanceof Float64Array);
  if (script || graph.src.length <= maxEdgesWithText || edgeFields.length === graph.edgeFields.length) return graph;
  const lean = withoutText.get(graph) ?? { ...graph, edgeFields };
  withoutText.set(graph, lean);
  return lean;
}
