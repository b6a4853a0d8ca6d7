import type { ReactElement } from 'react';
import type { Distribution } from '../../../tables/summary.ts';
import type { Room } from '../../kit/Measured.tsx';
import { formatCount } from '../../kit/text.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });
/** With more, the points are one shape and have no tooltips. */
const maxTitled = 600;

/** Round ticks that cover 0 (or 1) to `max`, and the pixel of a value. */
function axis(max: number, isLog: boolean, from: number, to: number): { ticks: number[]; at(value: number): number } {
  const scaled = isLog ? Math.log10 : (value: number): number => value;
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(max / 5)));
  const step = isLog ? 1 : unit * ([1, 2, 5].find((factor) => max / (unit * factor) <= 6) ?? 10);
  const steps = Math.max(1, Math.ceil(scaled(max) / step));
  return {
    ticks: Array.from({ length: steps + 1 }, (_, tick) => (isLog ? 10 ** tick : tick * step)),
    at: (value) => from + ((to - from) * scaled(value)) / (steps * step),
  };
}

interface Props {
  readonly degrees: Distribution;
  readonly isLog: boolean;
  readonly room: Room;
}

export function DegreePlot({ degrees, isLog, room: { width, height, rem } }: Props): ReactElement {
  const points = degrees.filter(([degree]) => degree > 0 || !isLog);
  const [left, right, top, bottom] = [4 * rem, width - 1.5 * rem, 0.7 * rem, height - 2.7 * rem];
  const x = axis(Math.max(1, points.at(-1)?.[0] ?? 1), isLog, left + 0.6 * rem, right);
  const y = axis(Math.max(1, ...points.map(([, count]) => count)), isLog, bottom, top);
  const mark = ([degree, count]: Distribution[number]): string =>
    `M${x.at(degree)} ${y.at(count)}${isLog ? 'h0' : `V${bottom}`}`;
  const strokeWidth = isLog ? 5 : Math.max(1.5, Math.min(rem, (x.at(1) - x.at(0)) * 0.8));
  const [commonest, most] = degrees.reduce((best, point) => (point[1] > best[1] ? point : best));
  return (
    <svg
      className="degree-plot"
      width={width}
      height={height}
      role="img"
      aria-label={`Degree distribution. The commonest degree is ${formatCount(commonest)}, with ${countedVertices(most)}.`}
    >
      {y.ticks.map((tick) => (
        <g key={tick}>
          <line x1={left} x2={right} y1={y.at(tick)} y2={y.at(tick)} />
          <text x={left - 6} y={y.at(tick)} textAnchor="end">
            {compact.format(tick)}
          </text>
        </g>
      ))}
      {x.ticks.map((tick) => (
        <text key={tick} x={x.at(tick)} y={bottom + rem}>
          {compact.format(tick)}
        </text>
      ))}
      <text x={(left + right) / 2} y={height - 0.6 * rem}>
        degree
      </text>
      <text transform={`translate(${0.6 * rem} ${(top + bottom) / 2}) rotate(-90)`}>vertices</text>
      <g strokeWidth={strokeWidth} strokeLinecap={isLog ? 'round' : 'butt'}>
        {points.length > maxTitled ? (
          <path d={points.map(mark).join('')} />
        ) : (
          points.map((point) => (
            <path key={point[0]} d={mark(point)}>
              <title>{`Degree ${formatCount(point[0])}: ${countedVertices(point[1])}`}</title>
            </path>
          ))
        )}
      </g>
    </svg>
  );
}
