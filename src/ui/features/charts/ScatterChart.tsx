import { type ReactElement, useMemo, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Measured } from '../../kit/Measured.tsx';
import { useWork } from '../../kit/use-work.ts';
import { setCharts, useCharts } from '../../state/view/charts.ts';
import { ColumnSelect } from './ColumnSelect.tsx';
import { chosenPair, holdsAmounts, useChartFields } from './chart-columns.ts';
import { ScatterPlot } from './ScatterPlot.tsx';

export function ScatterChart({ graph }: { readonly graph: GraphData }): ReactElement {
  const fields = useChartFields(graph).filter(holdsAmounts);
  const names = fields.map(({ name }) => name);
  const charts = useCharts();
  const [y, x] = chosenPair(names, charts.y, charts.x).map((name) => fields.find((field) => field.name === name));
  const work = useMemo(
    () => x && y && ((signal: AbortSignal) => tableJob(signal, 'scatterOf', x.values, y.values)),
    [x, y],
  );
  const { value: axes, busy, problem } = useWork(work);
  const [isLinear, setLinear] = useState(false);
  if (!x || !y)
    return <p className="hint">A scatter plot needs two columns of numbers. Click a measure to get another.</p>;
  return (
    <>
      <div className="chart-bar">
        <ColumnSelect
          label="Across"
          names={names}
          value={x.name}
          onChange={(name) => setCharts({ x: name, y: y.name })}
        />
        <ColumnSelect label="Up" names={names} value={y.name} onChange={(name) => setCharts({ x: x.name, y: name })} />
        {axes?.some(({ logFrom }) => logFrom !== undefined) && (
          <Checkbox checked={!isLinear} onChange={(isLog) => setLinear(!isLog)}>
            Logarithmic
          </Checkbox>
        )}
        <p className="hint">Drag to select, or use the arrow keys.</p>
      </div>
      {axes && !busy ? (
        <Measured>
          {(room) => <ScatterPlot axes={axes} isLinear={isLinear} room={room} label={`${y.name} against ${x.name}`} />}
        </Measured>
      ) : (
        <p className="hint">{problem ?? 'Plotting…'}</p>
      )}
    </>
  );
}
