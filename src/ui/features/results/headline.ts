import type { Output } from '../../../engine/algorithms/descriptor.ts';
import { counted, formatCount, shortValue } from '../../kit/text.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import type { Summary } from './summarise.ts';

function countedGroups(count: number, { label }: Output): string {
  if (label === 'Community') return counted(count, 'community', 'communities');
  return counted(count, label === 'Component' ? 'component' : 'group');
}

/** A result of `vertices` rows in one line. */
export function headline(summary: Summary, output: Output, vertices: number): string {
  if (vertices === 0) return 'The result has no vertices.';
  if (summary.kind === 'groups' && summary.count === 0) return 'No vertex is in a group.';
  if (summary.kind === 'groups')
    return `${countedGroups(summary.count, output)}; the largest has ${countedVertices(summary.top[0].size)}.`;
  const all = countedVertices(vertices);
  if (summary.kind === 'ranking' && output.kind === 'distance')
    return `${formatCount(summary.finite)} of ${all} reached, the farthest at ${shortValue(summary.largest, 6)}.`;
  if (summary.top.length === vertices) return `All ${all}`;
  if (summary.kind === 'list') return `First ${summary.top.length} of ${all}`;
  // A ranking leaves these out, and they are often the bug.
  const unranked = vertices - summary.finite;
  const rest = unranked > 0 ? `; ${counted(unranked, 'has', 'have')} no finite value` : '';
  return `Top ${summary.top.length} of ${all}${rest}`;
}
