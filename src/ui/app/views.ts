import { type ComponentType, lazy } from 'react';
import { GraphStage } from '../features/graph-view/GraphView.tsx';
import type { ViewName } from '../state/view/views.ts';

export interface View {
  readonly name: ViewName;
  readonly title: string;
  /** Wrap it in `lazy`, unless the first screen shows it. */
  readonly Content: ComponentType;
  /** Stays mounted behind the others, and so keeps its pan and zoom. */
  readonly kept?: boolean;
}

export const views: readonly View[] = [
  { name: 'graph', title: 'Graph', Content: GraphStage, kept: true },
  { name: 'tables', title: 'Tables', Content: lazy(() => import('../features/tables/TablesView.tsx')) },
  {
    name: 'partitions',
    title: 'Partitions',
    Content: lazy(() => import('../features/partitions/diagram/PartitionsView.tsx')),
  },
  { name: 'matrix', title: 'Matrix', Content: lazy(() => import('../features/partitions/matrix/MatrixView.tsx')) },
  {
    name: 'strategies',
    title: 'Compare strategies',
    Content: lazy(() => import('../features/partitions/StrategiesView.tsx')),
  },
  { name: 'profile', title: 'Profile', Content: lazy(() => import('../features/profile/ProfileView.tsx')) },
];
