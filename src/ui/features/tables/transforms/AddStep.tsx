import { Plus } from 'lucide-react';
import { type ComponentType, type ReactElement, useState } from 'react';
import type { GraphData } from '../../../../engine/graph-data.ts';
import { weightFieldOf } from '../../../../engine/weights.ts';
import type { MergeTransform, Transform } from '../../../../tables/transform.ts';
import { Menu, type MenuItem } from '../../../kit/Menu.tsx';
import { addTransforms } from '../../../state/document/transforms.ts';
import { addFilter, useTables } from '../../../state/view/tables.ts';
import { showView } from '../../../state/view/views.ts';
import { describeTransform, mergedWeights } from './describe-transform.ts';
import { JoinDialog } from './JoinDialog.tsx';
import { GroupsDialog, NeighbourhoodDialog, ProjectionDialog, type StepDialogProps } from './StepDialogs.tsx';

function filterInTable(): void {
  addFilter(useTables.getState().shown);
  showView('tables');
}

export function AddStep({ graph }: { readonly graph: GraphData }): ReactElement {
  const [open, setOpen] = useState<{ readonly Dialog: ComponentType<StepDialogProps> }>();
  const asking = (title: string, Dialog: ComponentType<StepDialogProps>): MenuItem => ({
    title,
    onChoose: () => setOpen({ Dialog }),
  });
  const merges = (weightFieldOf(graph) ? Object.keys(mergedWeights) : ['count']) as MergeTransform['weights'][];
  const ready: readonly Transform[] = [
    { kind: 'largest-component' },
    { kind: 'drop-isolated' },
    ...(graph.directed ? ([{ kind: 'mutual' }, { kind: 'reverse' }] as const) : []),
    ...merges.map((weights) => ({ kind: 'merge', weights }) as const),
  ];
  const offers: readonly MenuItem[] = [
    { title: 'Filter to a subgraph…', onChoose: filterInTable },
    asking('Keep what is near a vertex…', NeighbourhoodDialog),
    ...ready.map((transform) => ({ title: describeTransform(transform), onChoose: () => addTransforms(transform) })),
    asking('Project a two-mode graph…', ProjectionDialog),
    asking('Make the graph of groups…', GroupsDialog),
    asking('Join a table…', JoinDialog),
  ];
  return (
    <>
      <Menu items={offers}>
        <Plus size={14} aria-hidden />
        Add a step
      </Menu>
      {open && <open.Dialog graph={graph} onClose={() => setOpen(undefined)} />}
    </>
  );
}
