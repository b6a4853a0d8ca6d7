import { type KeyboardEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { rowsWhere } from '../../../tables/columns.ts';
import type { Histogram } from '../../../tables/histogram.ts';
import { timeFormatOf } from '../../../tables/numbers.ts';
import { tableJob } from '../../../workers/browser/tables.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { Select } from '../../kit/Select.tsx';
import { counted, formatCount, shortValue } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { namesGroups } from '../../state/document/transforms.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { boundText } from '../../state/tables/bound-text.ts';
import { setCharts, useCharts } from '../../state/view/charts.ts';
import { useChartFields } from './chart-columns.ts';
import { compact } from './compact.ts';
import { useChartSelection } from './use-chart-selection.ts';

const numBins = 30;
const maxTicks = 10;

function tickOf(histogram: Histogram, bin: number): string {
  if (histogram.kind === 'values') return shortValue(histogram.values[bin]);
  return histogram.time ? boundText(histogram.bounds[bin], histogram.time) : shortValue(histogram.bounds[bin], 4);
}

function describeBin(histogram: Histogram, bin: number): string {
  const from = tickOf(histogram, bin);
  if (histogram.kind === 'values') return from;
  if (!histogram.isWhole) return `${from} to under ${tickOf(histogram, bin + 1)}`;
  const to = boundText(histogram.bounds[bin + 1] - 1, histogram.time);
  return to === from ? from : `${from} to ${to}`;
}

/** For a column of the edges, their ends. */
function verticesIn(
  { ids, src, dst }: GraphData,
  { binOf }: Histogram,
  isOfEdges: boolean,
  first: number,
  last: number,
): Int32Array {
  const isIn = (row: number): boolean => binOf[row] >= first && binOf[row] <= last;
  if (!isOfEdges) return rowsWhere(ids.length, isIn);
  const isEnd = new Uint8Array(ids.length);
  for (let edge = 0; edge < src.length; edge++) if (isIn(edge)) isEnd[src[edge]] = isEnd[dst[edge]] = 1;
  return rowsWhere(ids.length, (vertex) => isEnd[vertex] === 1);
}

function Bars({
  graph,
  histogram,
  isOfEdges,
}: {
  readonly graph: GraphData;
  readonly histogram: Histogram;
  readonly isOfEdges: boolean;
}): ReactElement {
  const { counts } = histogram;
  const [range, setRange] = useChartSelection<readonly [number, number]>(histogram);
  const anchor = useRef(0);
  const select = (bin: number, isExtended: boolean): void => {
    if (!isExtended) anchor.current = bin;
    const [first, last] = [Math.min(anchor.current, bin), Math.max(anchor.current, bin)];
    if (!isExtended && range?.[0] === bin && range[1] === bin) setRange(undefined);
    else setRange([first, last], verticesIn(graph, histogram, isOfEdges, first, last));
  };
  const move = (event: KeyboardEvent<HTMLButtonElement>): void => {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    const next = event.currentTarget[event.key === 'ArrowLeft' ? 'previousElementSibling' : 'nextElementSibling'];
    if (next instanceof HTMLElement) next.focus();
  };
  const highest = Math.max(1, ...counts);
  const isEach =
    histogram.kind === 'values' ||
    (histogram.isWhole && histogram.bounds.every((bound, bin) => bound === histogram.min + bin));
  const stride = isEach
    ? 1
    : Math.ceil(counts.length / (histogram.kind === 'numbers' && histogram.time ? maxTicks / 2 : maxTicks));
  return (
    <fieldset className={`bars ${isEach ? 'of-values' : ''} ${range ? 'has-selection' : ''}`} aria-label="Bars">
      {[...counts.entries()].map(([bin, count]) => {
        const text = `${describeBin(histogram, bin)}: ${isOfEdges ? counted(count, 'edge') : countedVertices(count)}`;
        return (
          <button
            key={bin}
            type="button"
            aria-label={text}
            title={text}
            aria-pressed={range !== undefined && bin >= range[0] && bin <= range[1]}
            tabIndex={bin === 0 ? 0 : -1}
            onPointerDown={({ shiftKey }) => select(bin, shiftKey)}
            onPointerEnter={({ buttons }) => buttons === 1 && range && select(bin, true)}
            // A click that came from the keyboard had no pointer to go down.
            onClick={({ detail, shiftKey }) => detail === 0 && select(bin, shiftKey)}
            onKeyDown={move}
          >
            <span className="bar" style={{ height: count > 0 ? `max(2px, ${(100 * count) / highest}%)` : 0 }}>
              {count > 0 && <span>{compact.format(count)}</span>}
            </span>
            {bin % stride === 0 && <span className="tick">{tickOf(histogram, bin)}</span>}
          </button>
        );
      })}
    </fieldset>
  );
}

export function HistogramChart({ graph }: { readonly graph: GraphData }): ReactElement {
  const chosen = useCharts((charts) => charts.histogram);
  const columns = [
    ...useChartFields(graph).map((field) => ({ of: 'vertex' as const, field, title: field.name })),
    ...graph.edgeFields.map((field) => ({ of: 'edge' as const, field, title: `${field.name}, of the edges` })),
  ];
  const place = Math.max(
    0,
    columns.findIndex(({ of, field }) => of === chosen?.of && field.name === chosen.field),
  );
  const { of, field } = columns[place];
  const [isLinear, setLinear] = useState(false);
  const work = useMemo(() => {
    const binning = {
      numBins,
      isLinear,
      time: timeFormatOf(field),
      asGroups: of === 'vertex' && namesGroups(field.name),
    };
    return (signal: AbortSignal) => tableJob(signal, 'histogramOf', field, binning);
  }, [of, field, isLinear]);
  const { value: histogram, busy, problem } = useWork(work);
  return (
    <>
      <div className="chart-bar">
        <Select
          className="inline-field"
          label="Column"
          value={String(place)}
          options={columns.map(({ title }, at) => [String(at), title])}
          onChange={(at) =>
            setCharts({ histogram: { of: columns[Number(at)].of, field: columns[Number(at)].field.name } })
          }
        />
        {histogram?.kind === 'numbers' && histogram.logFrom !== undefined && !histogram.time && (
          <Checkbox checked={!isLinear} onChange={(isLog) => setLinear(!isLog)}>
            Logarithmic bins
          </Checkbox>
        )}
        <p className="hint">
          Click or drag over bars to select.
          {histogram &&
            histogram.numLeftOut > 0 &&
            ` Left out: ${formatCount(histogram.numLeftOut)} ${histogram.kind === 'values' ? 'empty or rarer' : 'empty or infinite'}.`}
        </p>
      </div>
      {histogram && !busy ? (
        <Bars graph={graph} histogram={histogram} isOfEdges={of === 'edge'} />
      ) : (
        <p className="hint">{problem ?? 'Counting…'}</p>
      )}
    </>
  );
}
