import { type ReactElement, useCallback, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import type { Distribution, GraphSummary } from '../../../tables/summary.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { Choice } from '../../kit/Choice.tsx';
import { Measured } from '../../kit/Measured.tsx';
import { formatCount, shortValue } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { DegreePlot } from './DegreePlot.tsx';

const sides = [
  ['all', 'In and out'],
  ['in', 'In'],
  ['out', 'Out'],
] as const;
const axes = [
  ['linear', 'Linear'],
  ['log', 'Log–log'],
] as const;

function describeSizes(components: Distribution): string {
  const largest = components.slice(-4).reverse();
  const sizes = largest.map(([size, count]) => `${formatCount(size)}${count > 1 ? ` (×${formatCount(count)})` : ''}`);
  return `${sizes.join(' · ')}${components.length > largest.length ? ' · …' : ''}`;
}

function Findings({ graph, summary }: { readonly graph: GraphData; readonly summary: GraphSummary }): ReactElement {
  const { components, degrees, selfLoops, parallel } = summary;
  const [side, setSide] = useState<keyof typeof degrees>('all');
  const top = degrees.all.at(-1)?.[0] ?? 0;
  const [scale, setScale] = useState<'linear' | 'log'>(top > 50 ? 'log' : 'linear');
  const shown = degrees[graph.directed ? side : 'all'];
  const zeros = (distribution: Distribution): number => distribution.find(([size]) => size === 0)?.[1] ?? 0;
  const figures = {
    Vertices: formatCount(graph.ids.length),
    Edges: formatCount(graph.src.length),
    'Self loops': formatCount(selfLoops),
    'Repeated edges': formatCount(parallel),
    'Isolated vertices': formatCount(zeros(degrees.all)),
    'Mean degree': shortValue((2 * graph.src.length) / graph.ids.length, 4),
    'Highest degree': formatCount(top),
    Components: formatCount(components.reduce((sum, [, count]) => sum + count, 0)),
    'Their sizes': describeSizes(components),
  };
  return (
    <>
      <dl>
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <div className="view-bar">
        <h3>Degree distribution</h3>
        {graph.directed && <Choice label="Edges counted" value={side} options={sides} onChange={setSide} />}
        <Choice label="Axes" value={scale} options={axes} onChange={setScale} />
      </div>
      <Measured>{(room) => <DegreePlot degrees={shown} isLog={scale === 'log'} room={room} />}</Measured>
      {scale === 'log' && zeros(shown) > 0 && (
        <p className="hint">Not on these axes: {countedVertices(zeros(shown))} of degree 0.</p>
      )}
    </>
  );
}

export function SummaryPane({ graph }: { readonly graph: GraphData }): ReactElement {
  const { ids, src, dst, directed } = graph;
  const work = useCallback(
    (signal: AbortSignal) =>
      tableJob(signal, 'summariseGraph', { ids, src, dst, directed, vertexFields: [], edgeFields: [] }),
    [ids, src, dst, directed],
  );
  const { value, busy, problem } = useWork(work);
  return (
    <section className="graph-summary" aria-label="Summary">
      {value && !busy ? <Findings graph={graph} summary={value} /> : <p className="hint">{problem ?? 'Counting…'}</p>}
    </section>
  );
}
