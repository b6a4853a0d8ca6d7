import { scaleLinear, scaleSymlog } from 'd3-scale';
import { type KeyboardEvent, type PointerEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { rowsWhere } from '../../../tables/columns.ts';
import type { ScatterAxis } from '../../../tables/scatter.ts';
import type { Room } from '../../kit/Measured.tsx';
import { palettes } from '../../kit/palette.ts';
import { shortValue } from '../../kit/text.ts';
import { useTheme } from '../../kit/theme.ts';
import { useFocus } from '../../state/view/focus.ts';
import { useChartSelection } from './use-chart-selection.ts';

/** From 0 to 1 along each axis: two opposite corners. */
type Box = readonly [x0: number, y0: number, x1: number, y1: number];

interface Scale {
  /** Of each vertex, from 0 to 1, or NaN. */
  readonly places: Float32Array;
  readonly ticks: readonly (readonly [value: number, place: number])[];
}

function scaleOf({ numbers, min, max, logFrom }: ScatterAxis, isLinear: boolean): Scale {
  const isLog = logFrom !== undefined && !isLinear;
  // A symmetric logarithm has a place for 0, which measures often are.
  const knee = logFrom ?? 1;
  const scale = (isLog ? scaleSymlog().constant(knee) : scaleLinear()).domain([min, max]).range([0.02, 0.98]);
  const powers = Array.from({ length: 8 }, (_, down) => 10 ** (Math.floor(Math.log10(max)) - down));
  const values = isLog
    ? [...powers.filter((power) => power >= Math.max(min, knee)), ...(min === 0 ? [0] : [])]
    : scale.ticks(5);
  return {
    places: new Float32Array(numbers.length).map((_, row) =>
      Number.isFinite(numbers[row]) ? scale(numbers[row]) : Number.NaN,
    ),
    ticks: values.map((value) => [value, scale(value)]),
  };
}

/** A cell of two pixels gets one dot, so that a million points are no slower than the plot has room for. */
function paintPoints(
  context: CanvasRenderingContext2D,
  [x, y]: readonly Scale[],
  width: number,
  height: number,
  colour: string,
  rows?: Int32Array,
): void {
  const across = (width >> 1) + 1;
  const isTaken = new Uint8Array(across * ((height >> 1) + 1));
  const count = rows?.length ?? x.places.length;
  const radius = x.places.length > 2000 ? 1.5 : 3;
  context.fillStyle = colour;
  for (let at = 0; at < count; at++) {
    const row = rows ? rows[at] : at;
    const [left, top] = [x.places[row] * width, (1 - y.places[row]) * height];
    const cell = (top >> 1) * across + (left >> 1);
    if (Number.isNaN(left + top) || isTaken[cell]) continue;
    isTaken[cell] = 1;
    context.beginPath();
    context.arc(left, top, radius, 0, 2 * Math.PI);
    context.fill();
  }
}

const keyMoves: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Props {
  readonly axes: readonly ScatterAxis[];
  readonly isLinear: boolean;
  readonly room: Room;
  readonly label: string;
}

export function ScatterPlot({ axes, isLinear, room, label }: Props): ReactElement {
  const scales = useMemo(() => axes.map((axis) => scaleOf(axis, isLinear)), [axes, isLinear]);
  const [x, y] = scales;
  const [left, top] = [4.4 * room.rem, 4];
  const [width, height] = [
    Math.max(1, Math.floor(room.width - left - room.rem)),
    Math.max(1, Math.floor(room.height - top - 1.5 * room.rem)),
  ];
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = palettes[useTheme()];
  const lassoed = useFocus((state) => state.lassoed);
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    Object.assign(context.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    context.scale(devicePixelRatio, devicePixelRatio);
    context.globalAlpha = 0.65;
    paintPoints(context, scales, width, height, lassoed ? palette.edge : palette.accent);
    if (lassoed) paintPoints(context, scales, width, height, palette.accent, lassoed);
  }, [scales, width, height, palette, lassoed]);

  const [selected, setSelected] = useChartSelection<Box>(scales);
  const [dragged, setDragged] = useState<Box>();
  const select = (box: Box): void => {
    const isBetween = (place: number, one: number, other: number): boolean => (place - one) * (place - other) <= 0;
    const rows = rowsWhere(
      x.places.length,
      (row) => isBetween(x.places[row], box[0], box[2]) && isBetween(y.places[row], box[1], box[3]),
    );
    setSelected(box, rows);
  };
  const pointOf = ({ nativeEvent: { offsetX, offsetY } }: PointerEvent): [number, number] => [
    offsetX / width,
    1 - offsetY / height,
  ];
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = keyMoves[event.key];
    if (!move) return;
    event.preventDefault();
    // The first key selects the top right corner. Shift changes the size of the box instead of its place.
    const [x0, y0, x1, y1] = selected ?? [0.7, 0.7, 1, 1];
    const [dx, dy] = move.map((length) => (selected ? length / 10 : 0));
    const far = Number(!event.shiftKey);
    select([x0 + dx, y0 + dy, x1 + far * dx, y1 + far * dy]);
  };
  const box = dragged ?? selected;
  return (
    <>
      <svg className="plot" width={room.width} height={room.height} aria-hidden="true">
        <g transform={`translate(${left} ${top})`}>
          {y.ticks.map(([value, place]) => (
            <g key={value} transform={`translate(0 ${(1 - place) * height})`}>
              <line x2={width} />
              <text x={-6} textAnchor="end">
                {shortValue(value)}
              </text>
            </g>
          ))}
          {x.ticks.map(([value, place]) => (
            <g key={value} transform={`translate(${place * width} 0)`}>
              <line y2={height} />
              <text y={height + 0.8 * room.rem}>{shortValue(value)}</text>
            </g>
          ))}
          {box && (
            <rect
              x={Math.min(box[0], box[2]) * width}
              y={(1 - Math.max(box[1], box[3])) * height}
              width={Math.abs(box[2] - box[0]) * width}
              height={Math.abs(box[3] - box[1]) * height}
            />
          )}
        </g>
      </svg>
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label={`${label}. The arrow keys move a selection, and resize it with Shift.`}
        style={{ left, top, width, height }}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setDragged([...pointOf(event), ...pointOf(event)]);
        }}
        onPointerMove={(event) => dragged && setDragged([dragged[0], dragged[1], ...pointOf(event)])}
        onPointerUp={() => {
          if (dragged && dragged[0] !== dragged[2]) select(dragged);
          else setSelected(undefined);
          setDragged(undefined);
        }}
      />
    </>
  );
}
