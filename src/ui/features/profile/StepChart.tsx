import { memo, type PointerEvent, type ReactElement, useMemo } from 'react';
import { seek, usePlayback } from '../../state/run/playback.ts';
import { type Figures, total } from '../../state/side-runs/step-figures.ts';
import { bucketsOf } from './buckets.ts';
import type { Chart } from './charts.ts';

const maxBars = 120;

interface Props {
  readonly chart: Chart;
  readonly figures: Figures;
  /** The same run with every optimisation on. */
  readonly baseline?: Figures;
}

const Bars = memo(function Bars({ chart: { whole, part, compared }, figures, baseline }: Props): ReactElement {
  const buckets = bucketsOf(figures[whole], maxBars);
  const other = compared && baseline?.[compared];
  const most = Math.max(...buckets.map(({ busiest }) => Math.max(figures[whole][busiest], other?.[busiest] ?? 0)));
  const top = (value = 0): number => (value > 0 ? 1 - Math.max(0.02, value / most) : 1);
  const bars = (values: readonly number[]): string =>
    buckets
      .map(
        ({ from, to, busiest }) => `M${from + (to - from) * 0.08} 1V${top(values[busiest])}h${(to - from) * 0.84}V1z`,
      )
      .join('');
  const line =
    other &&
    buckets.map(({ from, to, busiest }) => `${from},${top(other[busiest])} ${to},${top(other[busiest])}`).join(' ');
  return (
    <svg viewBox={`0 0 ${figures[whole].length} 1`} preserveAspectRatio="none" aria-hidden="true">
      <path className="whole" d={bars(figures[whole])} />
      {part && <path className="part" d={bars(figures[part.name])} />}
      {line && <polyline className="baseline-rim" points={line} />}
      {line && <polyline className="baseline" points={line} />}
    </svg>
  );
});

const Totals = memo(function Totals({
  chart: { whole, part, compared, format },
  figures,
  baseline,
}: Props): ReactElement {
  if (!compared || !baseline) {
    return (
      <p className="hint">
        Whole run: {format(total(figures[whole]))}
        {part && ` · ${format(total(figures[part.name]))} ${part.title}`}
      </p>
    );
  }
  const [own, other] = [total(figures[compared]), total(baseline[compared])];
  return (
    <p className="hint">
      Run: {format(own)}
      {compared !== whole && ' delivered'}
      {own === other ? (
        ' · the same with all on'
      ) : (
        <b>
          {' · '}
          {other > 0 && `${(own / other).toFixed(2)}× `}the {format(other)} with all on
        </b>
      )}
    </p>
  );
});

/** One counter over the run. It scrubs like the timeline, which is also its keyboard control. */
export function StepChart({ step, ...props }: Props & { readonly step: number }): ReactElement {
  const { title, whole, part, format } = props.chart;
  const { figures } = props;
  const count = figures[whole].length;
  const peak = useMemo(() => figures[whole].reduce((a, b) => Math.max(a, b), 0), [figures, whole]);
  const scrub = ({ buttons, clientX, currentTarget }: PointerEvent): void => {
    if (buttons !== 1) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    seek({ step: Math.floor(((clientX - left) / width) * count), phase: usePlayback.getState().cursor.phase });
  };
  return (
    <figure className="step-chart" aria-label={title}>
      <figcaption>
        <h3>{title}</h3>
        <span>
          <i className="swatch whole" />
          {format(figures[whole][step])}
        </span>{' '}
        {part && (
          <span>
            <i className="swatch part" />
            {format(figures[part.name][step])} {part.title}
          </span>
        )}
      </figcaption>
      <div className="plot" onPointerDown={scrub} onPointerMove={scrub}>
        <Bars {...props} />
        <i className="plot-cursor" style={{ left: `${(100 * step) / count}%`, width: `${100 / count}%` }} />
      </div>
      <footer>
        <Totals {...props} />
        <p className="hint">peak {format(peak)}</p>
      </footer>
    </figure>
  );
}
