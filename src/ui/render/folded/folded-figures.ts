// What is said of each node of a folded graph.
import type { GraphData } from '../../../engine/graph-data.ts';
import type { GroupFigures } from '../../../engine/trace/types.ts';
import type { Folding } from '../../../workers/layout/fold.ts';
import { counted, formatCount, truncate } from '../../kit/text.ts';
import { countedVertices, nameOf } from '../../state/document/vertex-names.ts';

export function nodeName({ nodes }: Folding, node: number, graph: GraphData): string {
  const { groups, hub } = nodes[node];
  return groups > 1 ? `${formatCount(groups)} others` : `around ${truncate(nameOf(graph, hub), 14)}`;
}

export function describeNode({ nodes }: Folding, node: number, figures: GroupFigures | undefined): string {
  const size = countedVertices(nodes[node].members);
  if (!figures) return size;
  const row = figures.messages.subarray(node * nodes.length, (node + 1) * nodes.length);
  const sent = row.reduce((sum, count) => sum + count, 0);
  return (
    `${size}, ${formatCount(figures.active[node])} active, ${formatCount(figures.changed[node])} changed, ` +
    `${counted(row[node], 'message')} inside, ${formatCount(sent - row[node])} to other groups`
  );
}

/** Of each node's finite values. A node that has none gets `Infinity`. */
export function meansOf({ grouping: { groupOf, count } }: Folding, values: Float64Array): number[] {
  const [sums, counts] = [new Float64Array(count), new Float64Array(count)];
  for (let vertex = 0; vertex < values.length; vertex++) {
    if (!Number.isFinite(values[vertex])) continue;
    sums[groupOf[vertex]] += values[vertex];
    counts[groupOf[vertex]]++;
  }
  return Array.from(sums, (sum, node) => (counts[node] > 0 ? sum / counts[node] : Infinity));
}
