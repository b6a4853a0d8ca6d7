import { Pause, Play } from 'lucide-react';
import { type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import type { NumberHistogram } from '../../../../tables/histogram.ts';
import type { RangeTransform } from '../../../../tables/transform.ts';
import { IconButton } from '../../../kit/IconButton.tsx';
import { Select } from '../../../kit/Select.tsx';
import { boundText } from '../../../state/tables/bound-text.ts';
import { BoundField } from './BoundField.tsx';
import type { ControlProps } from './control-props.ts';
import { useStepEditor } from './use-step-editor.ts';
import { useStepHistogram } from './use-step-histogram.ts';

type Bounds = Pick<RangeTransform, 'min' | 'max'>;

const numBins = 60;
const frameMilliseconds = 350;
const dateOrders = [
  ['dmy', 'day, month, year'],
  ['mdy', 'month, day, year'],
] as const;

/** The bounds of the bins from `first` to `last`. At either end of the slider, that side is open. */
function boundsOf({ bounds, counts, isWhole }: NumberHistogram, first: number, last: number): Bounds {
  return {
    min: first > 0 ? bounds[first] : undefined,
    max: last < counts.length - 1 ? bounds[last + 1] - Number(isWhole) : undefined,
  };
}

function binsOf(
  { bounds, counts, isWhole }: NumberHistogram,
  { min = -Infinity, max = Infinity }: Bounds,
): [number, number] {
  const within = (bin: number): number => Math.max(0, Math.min(counts.length - 1, bin));
  const first = within(bounds.findLastIndex((bound) => bound <= min));
  return [first, Math.max(first, within(bounds.findLastIndex((bound) => bound < max + Number(isWhole))))];
}

interface SliderProps {
  readonly histogram: NumberHistogram;
  readonly range: RangeTransform;
  onChange(bounds: Bounds): Promise<void>;
}

function Slider({ histogram, range, onChange }: SliderProps): ReactElement {
  const { counts, min, max } = histogram;
  const [first, last] = binsOf(histogram, range);
  const highest = Math.sqrt(Math.max(...counts));
  return (
    <div className="range-slider">
      <svg viewBox={`0 0 ${counts.length} 1`} preserveAspectRatio="none" aria-hidden="true">
        {[...counts.entries()].map(([bin, count]) => {
          const height = Math.sqrt(count) / highest || 0;
          return (
            <rect
              key={bin}
              className={bin >= first && bin <= last ? 'kept' : ''}
              x={bin + 0.05}
              y={1 - height}
              width={0.9}
              height={height}
            />
          );
        })}
      </svg>
      <input
        type="range"
        aria-label={`Least ${range.column.field}`}
        aria-valuetext={boundText(range.min ?? min, range.time)}
        max={counts.length}
        value={first}
        onChange={({ target }) =>
          void onChange({ min: boundsOf(histogram, Math.min(target.valueAsNumber, last), last).min })
        }
      />
      <input
        type="range"
        aria-label={`Greatest ${range.column.field}`}
        aria-valuetext={boundText(range.max ?? max, range.time)}
        max={counts.length}
        value={last + 1}
        onChange={({ target }) =>
          void onChange({ max: boundsOf(histogram, first, Math.max(target.valueAsNumber - 1, first)).max })
        }
      />
    </div>
  );
}

/** Moves a window through time. One that is open at its start grows instead. */
function PlayButton({ histogram, range, onChange }: SliderProps): ReactElement {
  const [frame, setFrame] = useState<number>();
  const advance = useEffectEvent(async (): Promise<boolean> => {
    const [[first, last], end] = [binsOf(histogram, range), histogram.counts.length - 1];
    const isGrowing = first === 0 && range.min === undefined;
    const shift = last === end ? -(isGrowing ? last : first) : 1;
    const bounds = boundsOf(histogram, isGrowing ? 0 : first + shift, last + shift);
    await onChange(isGrowing ? bounds : { ...bounds, min: histogram.bounds[first + shift] });
    return last + shift < end;
  });
  useEffect(() => {
    if (frame === undefined) return undefined;
    const next = async (): Promise<void> => {
      const goesOn = await advance();
      setFrame((now) => (goesOn && now !== undefined ? now + 1 : undefined));
    };
    const timer = setTimeout(next, frame === 0 ? 0 : frameMilliseconds);
    return () => clearTimeout(timer);
  }, [frame]);
  const isPlaying = frame !== undefined;
  return (
    <IconButton
      icon={isPlaying ? Pause : Play}
      label={isPlaying ? 'Stop time' : 'Move through time'}
      onClick={() => setFrame(isPlaying ? undefined : 0)}
    />
  );
}

export function RangeControls({ step, place, pipeline }: ControlProps<RangeTransform>): ReactElement {
  const [range, change] = useStepEditor(step, place);
  const { column, time } = range;
  const { value: histogram, problem } = useStepHistogram(pipeline, place, column, { numBins, time });
  if (histogram?.kind !== 'numbers') return <p className="hint">{problem ?? 'Counting…'}</p>;
  const isTime = time !== undefined || /year|time|date|day|week|month/i.test(column.field ?? '');
  return (
    <>
      <Slider histogram={histogram} range={range} onChange={change} />
      <div className="step-controls">
        <BoundField
          label={`${column.field} from`}
          value={range.min}
          open={histogram.min}
          isTime={time !== undefined}
          onChange={(min) => void change({ min })}
        />
        <BoundField
          label={`${column.field} to`}
          value={range.max}
          open={histogram.max}
          isTime={time !== undefined}
          isEnd
          onChange={(max) => void change({ max })}
        />
        {isTime && <PlayButton histogram={histogram} range={range} onChange={change} />}
      </div>
      {(time === 'dmy' || time === 'mdy') && (
        <Select
          className="field"
          label="Dates are"
          value={time}
          options={dateOrders}
          onChange={(order) => void change({ time: order, min: undefined, max: undefined })}
        />
      )}
    </>
  );
}
