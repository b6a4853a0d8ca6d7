import type { ReactElement } from 'react';
import type { NeighbourhoodTransform } from '../../../../tables/transform.ts';
import { Select } from '../../../kit/Select.tsx';
import type { ControlProps } from './control-props.ts';
import { useStepEditor } from './use-step-editor.ts';

export const maxHops = 100;

const directions = [
  ['either', 'either way'],
  ['out', 'outwards'],
  ['in', 'inwards'],
] as const;

export function NeighbourhoodControls({ step, place, pipeline }: ControlProps<NeighbourhoodTransform>): ReactElement {
  const [{ hops, direction }, change] = useStepEditor(step, place);
  return (
    <div className="step-controls">
      <input
        type="range"
        aria-label="Hops"
        min={1}
        max={Math.max(6, hops)}
        value={hops}
        onChange={({ target }) => void change({ hops: target.valueAsNumber })}
      />
      {pipeline.opened.directed && (
        <Select
          label="Follow edges"
          value={direction}
          options={directions}
          onChange={(way) => void change({ direction: way })}
        />
      )}
    </div>
  );
}
