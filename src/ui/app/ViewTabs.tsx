import type { ReactElement } from 'react';
import { lazy } from 'react';
import { GraphView } from '../features/graph-view/GraphView.tsx';
import type { Tab } from '../kit/Tabs.tsx';
import { Tabs } from '../kit/Tabs.tsx';
import { exploreViews, useIsExploring } from '../state/view/arrangement.ts';
import type { ViewName } from '../state/view/views.ts';
import { showView, useView } from '../state/view/views.ts';

const views: readonly Tab<ViewName>[] = [
  { name: 'graph', title: 'Graph', Content: GraphView, kept: true },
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

export function ViewTabs(): ReactElement {
  const tabs = useIsExploring() ? views.filter(({ name }) => exploreViews.includes(name)) : views;
  return <Tabs label="Views" tabs={tabs} current={useView((state) => state.view)} onChoose={showView} />;
}
