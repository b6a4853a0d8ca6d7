import type { ReactElement } from 'react';
import type { RangeTransform } from '../../../../tables/transform.ts';
import { Select } from '../../../kit/Select.tsx';
import { boundText } from '../../../state/tables/bound-text.ts';
import { BoundField } from './BoundField.tsx';
import type { ControlProps } from './control-props.ts';
import { PlayTime } from './PlayTime.tsx';
import { binsOf, boundsOf, type SliderProps } from './range-bins.ts';
import { useStepEditor } from './use-step-editor.ts';
import { useStepHistogram } from './use-step-histogram.ts';

const numBins = 60;
const dateOrders = [
  ['dmy', 'day, month, year'],
  ['mdy', 'month, day, year'],
] as const;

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
      </div>
      {isTime && <PlayTime histogram={histogram} range={range} onChange={change} />}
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
