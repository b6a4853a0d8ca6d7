// How the line above the canvas says which part of a large graph is drawn.
import type { Folding } from '../../../workers/layout/fold.ts';
import { counted } from '../../kit/text.ts';
import type { Fold } from '../../state/document/large-graph.ts';

export const partNames = {
  core: 'the best-connected core',
  // The part that was in view stays on screen for a moment after the user has left the whole graph.
  view: 'those that were in view',
  top: 'the top by result',
  around: 'a neighbourhood. Click a vertex to expand it',
};

export function describeFolding(fold: Fold, { nodes }: Folding): string {
  const count = nodes.reduce((sum, { groups }) => sum + groups, 0);
  const groups =
    fold === 'components' ? counted(count, 'component') : counted(count, 'Louvain community', 'Louvain communities');
  const rest = count > nodes.length ? `: the ${nodes.length - 1} largest, and the others as one` : '';
  return `Drawing the whole graph folded into ${groups}${rest}. Click one to open it at its hub.`;
}
