import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from 'd3-scale';
import { type PointerEvent, type ReactElement, useRef } from 'react';
import type { Distribution } from '../../../tables/summary.ts';
import type { Room } from '../../kit/Measured.tsx';
import { formatCount } from '../../kit/text.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import { compact } from './compact.ts';

/** With more, the points are one shape and have no tooltips. */
const maxTitled = 600;

function axis(
  max: number,
  isLog: boolean,
  range: [number, number],
): { ticks: number[]; at: ScaleContinuousNumeric<number, number> } {
  const at = isLog ? scaleLog([1, Math.max(10, max)], range).nice() : scaleLinear([0, max], range).nice(5);
  return { at, ticks: at.ticks(isLog ? 10 : 5).filter((tick) => Number.isInteger(isLog ? Math.log10(tick) : tick)) };
}

interface Props {
  readonly degrees: Distribution;
  readonly isLog: boolean;
  readonly room: Room;
  readonly selected?: readonly [least: number, most: number];
  onSelect(least: number, most: number): void;
}

export function DegreePlot({ degrees, isLog, room: { width, height, rem }, selected, onSelect }: Props): ReactElement {
  const points = degrees.filter(([degree]) => degree > 0 || !isLog);
  const [left, right, top, bottom] = [4 * rem, width - 1.5 * rem, 0.7 * rem, height - 2.7 * rem];
  const x = axis(Math.max(1, points.at(-1)?.[0] ?? 1), isLog, [left + 0.6 * rem, right]);
  const y = axis(Math.max(1, ...points.map(([, count]) => count)), isLog, [bottom, top]);
  const mark = ([degree, count]: Distribution[number]): string =>
    `M${x.at(degree)} ${y.at(count)}${isLog ? 'h0' : `V${bottom}`}`;
  const strokeWidth = isLog ? 5 : Math.max(1.5, Math.min(rem, (x.at(1) - x.at(0)) * 0.8));
  const [commonest, most] = degrees.reduce((best, point) => (point[1] > best[1] ? point : best));
  const anchor = useRef(0);
  const degreeAt = ({ clientX, currentTarget }: PointerEvent): number => {
    const away = (degree: number): number => Math.abs(x.at(degree) - clientX + currentTarget.getBoundingClientRect().x);
    return points.reduce((best, [degree]) => (away(degree) < away(best) ? degree : best), points[0]?.[0] ?? 0);
  };
  const selectTo = (degree: number): void =>
    onSelect(Math.min(anchor.current, degree), Math.max(anchor.current, degree));
  return (
    <svg
      onPointerDown={(event) => {
        anchor.current = degreeAt(event);
        selectTo(anchor.current);
      }}
      onPointerMove={(event) => event.buttons === 1 && selected && selectTo(degreeAt(event))}
      className="plot"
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
      {selected && (
        <rect
          x={x.at(selected[0]) - 4}
          y={top}
          width={x.at(selected[1]) - x.at(selected[0]) + 8}
          height={bottom - top}
        />
      )}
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
