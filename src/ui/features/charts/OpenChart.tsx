import type { ComponentType, ReactElement } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { chartTitles } from '../../state/view/charts.ts';
import { CrossTableChart } from './CrossTableChart.tsx';
import { HistogramChart } from './HistogramChart.tsx';
import { ScatterChart } from './ScatterChart.tsx';
import { SummaryChart } from './SummaryChart.tsx';
import './charts.css';

type Name = keyof typeof chartTitles;

const contents: Readonly<Record<Name, ComponentType<{ readonly graph: GraphData }>>> = {
  summary: SummaryChart,
  histogram: HistogramChart,
  scatter: ScatterChart,
  cross: CrossTableChart,
};

export default function OpenChart({ name, graph }: { readonly name: Name; readonly graph: GraphData }): ReactElement {
  const Content = contents[name];
  return (
    <section className={`chart of-${name}`} aria-label={chartTitles[name]}>
      <Content graph={graph} />
    </section>
  );
}
