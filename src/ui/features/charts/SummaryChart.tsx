import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { figureLabels, type Summary } from '../../../engine/summary/figure.ts';
import { rowsWhere } from '../../../tables/columns.ts';
import type { Distribution, GraphSummary } from '../../../tables/summary.ts';
import { tally } from '../../../tables/tally.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { Choice } from '../../kit/Choice.tsx';
import { Measured } from '../../kit/Measured.tsx';
import { formatCount, shortValue } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { addTransforms } from '../../state/document/transforms.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { DegreePlot } from './DegreePlot.tsx';
import { useChartSelection } from './use-chart-selection.ts';

const sides = [
  ['all', 'Both'],
  ['in', 'In'],
  ['out', 'Out'],
] as const;
const axes = [
  ['linear', 'Linear'],
  ['log', 'Log–log'],
] as const;

const meanings = {
  density: 'The share of all possible edges that are there',
  reciprocity: 'The share of edges that have their reverse',
  transitivity: 'How often two neighbours of a vertex are joined themselves',
  assortativity: 'Above 0 where hubs join hubs, and below where they join small vertices',
  diameter: 'The most hops between two vertices of the largest component, ignoring direction',
  meanPathLength: 'The mean hops between two vertices of the largest component, ignoring direction',
};

function zerosOf(distribution: Distribution): number {
  return distribution.find(([size]) => size === 0)?.[1] ?? 0;
}

function Fact({
  name,
  meaning,
  children,
}: {
  readonly name: string;
  readonly meaning?: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div title={meaning}>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function describeFigure(name: keyof typeof meanings, figures: Summary | undefined): string {
  if (!figures) return '…';
  const { value, isEstimate } = figures[name];
  if (value === null) return 'none';
  return isEstimate ? `${name === 'diameter' ? '≥' : '≈'} ${shortValue(value)} (estimate)` : shortValue(value);
}

function Facts({
  graph,
  counts,
  figures,
}: {
  readonly graph: GraphData;
  readonly counts: GraphSummary;
  readonly figures?: Summary;
}): ReactElement {
  const { components, degrees, selfLoops, parallel, mutualPairs } = counts;
  const names = (Object.keys(meanings) as (keyof typeof meanings)[]).filter(
    (name) => graph.directed || name !== 'reciprocity',
  );
  return (
    <dl>
      <Fact name="Vertices">{formatCount(graph.ids.length)}</Fact>
      <Fact name="Edges">{formatCount(graph.src.length)}</Fact>
      <Fact name="Components">{formatCount(components.reduce((sum, [, count]) => sum + count, 0))}</Fact>
      <Fact name="Largest component">{formatCount(components.at(-1)?.[0] ?? 0)}</Fact>
      {names.map((name) => (
        <Fact key={name} name={figureLabels[name]} meaning={meanings[name]}>
          {describeFigure(name, figures)}
        </Fact>
      ))}
      {mutualPairs !== undefined && (
        <Fact name="Mutual pairs" meaning="Pairs of vertices that point at each other">
          {formatCount(mutualPairs)}{' '}
          {mutualPairs > 0 && (
            <button
              type="button"
              className="link"
              aria-label="Keep the mutual pairs"
              onClick={() => void addTransforms({ kind: 'mutual' })}
            >
              Keep
            </button>
          )}
        </Fact>
      )}
      <Fact name="Mean degree">{shortValue((2 * graph.src.length) / graph.ids.length, 4)}</Fact>
      <Fact name="Highest degree">{formatCount(degrees.all.at(-1)?.[0] ?? 0)}</Fact>
      <Fact name="Isolated vertices">{formatCount(zerosOf(degrees.all))}</Fact>
      <Fact name="Self loops">{formatCount(selfLoops)}</Fact>
      <Fact name="Repeated edges">{formatCount(parallel)}</Fact>
    </dl>
  );
}

function Degrees({
  graph: { ids, src, dst, directed },
  counts: { degrees },
}: {
  readonly graph: GraphData;
  readonly counts: GraphSummary;
}): ReactElement {
  const [chosenSide, setSide] = useState<keyof typeof degrees>('all');
  const [scale, setScale] = useState<'linear' | 'log'>((degrees.all.at(-1)?.[0] ?? 0) > 50 ? 'log' : 'linear');
  const side = directed ? chosenSide : 'all';
  const shown = degrees[side];
  const [range, setRange] = useChartSelection<readonly [number, number]>(shown);
  const select = (least: number, most: number): void => {
    const counted = tally(ids.length, ...{ all: [src, dst], in: [dst], out: [src] }[side]);
    setRange(
      [least, most],
      rowsWhere(ids.length, (vertex) => counted[vertex] >= least && counted[vertex] <= most),
    );
  };
  return (
    <div className="degrees">
      <div className="chart-bar">
        <h3>Degree distribution</h3>
        {directed && <Choice label="Edges counted" value={side} options={sides} onChange={setSide} />}
        <Choice label="Axes" value={scale} options={axes} onChange={setScale} />
      </div>
      <Measured>
        {(room) => (
          <DegreePlot degrees={shown} isLog={scale === 'log'} room={room} selected={range} onSelect={select} />
        )}
      </Measured>
      {scale === 'log' && zerosOf(shown) > 0 && (
        <p className="hint">Not on these axes: {countedVertices(zerosOf(shown))} of degree 0.</p>
      )}
    </div>
  );
}

/** The counts come at once, and the figures that need searches follow. */
export function SummaryChart({ graph }: { readonly graph: GraphData }): ReactElement {
  const { ids, src, dst, directed } = graph;
  const [count, search] = useMemo(() => {
    const bare = { ids, src, dst, directed, vertexFields: [], edgeFields: [] };
    return [
      (signal: AbortSignal) => tableJob(signal, 'summariseGraph', bare),
      (signal: AbortSignal) => tableJob(signal, 'summarise', bare),
    ] as const;
  }, [ids, src, dst, directed]);
  const [counts, figures] = [useWork(count), useWork(search)];
  if (!counts.value || counts.busy) return <p className="hint">{counts.problem ?? 'Counting…'}</p>;
  return (
    <>
      <Facts graph={graph} counts={counts.value} figures={figures.busy ? undefined : figures.value} />
      <Degrees graph={graph} counts={counts.value} />
      {figures.problem && <p className="problem">{figures.problem}</p>}
    </>
  );
}
