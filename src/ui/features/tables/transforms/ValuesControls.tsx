import { type ReactElement, useState } from 'react';
import type { ValuesTransform } from '../../../../tables/transform.ts';
import { Checkbox } from '../../../kit/Checkbox.tsx';
import { formatCount } from '../../../kit/text.ts';
import type { ControlProps } from './control-props.ts';
import { useStepEditor } from './use-step-editor.ts';
import { useStepHistogram } from './use-step-histogram.ts';

const [maxValues, maxListed, fewValues] = [10_000, 100, 8];

/** The values of a column, the commonest first, to tick those that stay. */
export function ValuesControls({ step, place, pipeline }: ControlProps<ValuesTransform>): ReactElement {
  const [{ values: kept }, change] = useStepEditor(step, place);
  const { value: histogram, problem } = useStepHistogram(pipeline, place, step.column, {
    numBins: maxValues,
    asGroups: true,
  });
  const [search, setSearch] = useState('');
  if (histogram?.kind !== 'values') return <p className="hint">{problem ?? 'Counting…'}</p>;
  const found = [...histogram.values.entries()].filter(([, value]) =>
    String(value).toLowerCase().includes(search.toLowerCase()),
  );
  return (
    <>
      {histogram.values.length > fewValues && (
        <input
          type="search"
          aria-label={`Find a value of ${step.column.field}`}
          placeholder="Find a value"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      <fieldset className="value-list" aria-label={`Values of ${step.column.field}`}>
        {found.slice(0, maxListed).map(([bin, value]) => (
          <Checkbox
            key={bin}
            checked={kept.includes(value)}
            onChange={(isKept) =>
              void change({ values: isKept ? [...kept, value] : kept.filter((other) => other !== value) })
            }
          >
            <span>{String(value)}</span> <span className="hint">{formatCount(histogram.counts[bin])}</span>
          </Checkbox>
        ))}
        {found.length > maxListed && <p className="hint">and {formatCount(found.length - maxListed)} rarer ones</p>}
        {histogram.values.length === maxValues && (
          <p className="hint">Only the commonest {formatCount(maxValues)} are searched.</p>
        )}
      </fieldset>
    </>
  );
}
