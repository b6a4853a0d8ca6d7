import { type PointerEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { Choice } from '../../kit/Choice.tsx';
import { mix, palettes, textOn } from '../../kit/palette.ts';
import { formatCount } from '../../kit/text.ts';
import { useTheme } from '../../kit/theme.ts';
import { setViewOptions, useView } from '../../state/view/views.ts';
import { type Traffic, trafficOf } from './traffic.ts';

const maxTableSize = 9;
const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

interface Props extends Traffic {
  readonly heaviest: number;
  colourOf(cell: number): string;
}

function TrafficTable({ size, counts, heaviest, colourOf }: Props): ReactElement {
  const partitions = Array.from({ length: size }, (_, partition) => partition);
  const isTight = formatCount(counts[heaviest]).length * (size + 1) > 36;
  return (
    <table aria-label="Traffic between partitions" className={size > 6 ? 'dense' : undefined}>
      <thead>
        <tr>
          <th scope="col" aria-label="From the row to the column">
            ↱
          </th>
          {partitions.map((to) => (
            <th key={to} scope="col">
              P{to}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {partitions.map((from) => (
          <tr key={from}>
            <th scope="row">P{from}</th>
            {partitions.map((to) => {
              const cell = from * size + to;
              const background = colourOf(cell);
              return (
                <td key={to} title={formatCount(counts[cell])} style={{ background, color: textOn(background) }}>
                  {isTight ? compact.format(counts[cell]) : formatCount(counts[cell])}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function TrafficMap({ size, counts, heaviest, colourOf }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [pointed, setPointed] = useState<number>();
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    context.clearRect(0, 0, size, size);
    counts.forEach((count, cell) => {
      if (count === 0) return;
      context.fillStyle = colourOf(cell);
      context.fillRect(cell % size, Math.floor(cell / size), 1, 1);
    });
  }, [size, counts, colourOf]);
  const point = ({ nativeEvent: { offsetX, offsetY }, currentTarget: { clientWidth } }: PointerEvent): void => {
    const along = (offset: number): number =>
      Math.max(0, Math.min(size - 1, Math.floor((offset / clientWidth) * size)));
    setPointed(along(offsetY) * size + along(offsetX));
  };
  const cell = pointed ?? heaviest;
  return (
    <div className="traffic-map">
      <canvas
        ref={canvas}
        width={size}
        height={size}
        role="img"
        aria-label="Traffic between partitions"
        onPointerMove={point}
        onPointerLeave={() => setPointed(undefined)}
      />
      <p>
        <span className="hint">{pointed === undefined ? 'Heaviest' : 'Under the pointer'}</span>
        <br />P{Math.floor(cell / size)} to P{cell % size}: {formatCount(counts[cell] ?? 0)}
      </p>
    </div>
  );
}

export function TrafficMatrix({ steps }: { readonly steps: readonly StepRecord[] }): ReactElement {
  const kind = useView((state) => state.traffic);
  const palette = palettes[useTheme()];
  const { sum, crossing, ...props } = useMemo(() => {
    const { size, counts } = trafficOf(steps, kind);
    const heaviest = counts.reduce((most, count, cell) => (count > counts[most] ? cell : most), 0);
    const stays = (cell: number): boolean => cell % (size + 1) === 0;
    return {
      size,
      counts,
      heaviest,
      sum: counts.reduce((all, count) => all + count, 0),
      crossing: counts.reduce((all, count, cell) => (stays(cell) ? all : all + count), 0),
      colourOf: (cell: number): string =>
        mix(
          palette.background,
          stays(cell) ? palette.muted : palette.crossing,
          counts[cell] && 0.12 + (0.88 * counts[cell]) / counts[heaviest],
        ),
    };
  }, [steps, kind, palette]);
  return (
    <section className="traffic" aria-label="Traffic">
      <div className="view-bar">
        <h3>Traffic</h3>
        <Choice
          label="Traffic counted"
          value={kind}
          options={[
            ['both', 'Both'],
            ['shipped', 'Values'],
            ['combined', 'Messages'],
          ]}
          onChange={(traffic) => setViewOptions({ traffic })}
        />
      </div>
      {props.size <= maxTableSize ? <TrafficTable {...props} /> : <TrafficMap {...props} />}
      <p className="hint">
        Row to column; {formatCount(crossing)} of {formatCount(sum)} cross.
      </p>
    </section>
  );
}
