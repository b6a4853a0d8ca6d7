import type { ReactElement } from 'react';
import type { Optimisations } from '../../../engine/messaging/optimisations.ts';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { setOptimisations, usePartitioning } from '../../state/document/partitioning.ts';

const switches: readonly (readonly [name: keyof Optimisations, title: string, whenOff: string])[] = [
  ['incrementalShipping', 'Incremental shipping', 'every value is shipped again in every superstep'],
  ['indexScan', 'Index scan', 'every edge is looked at in every superstep'],
  ['joinElimination', 'Join elimination', 'both ends of an edge are shipped, whatever sendMsg reads'],
  ['localCombining', 'Local combining', 'every message travels to its owner by itself'],
];

export function OptimisationSwitches(): ReactElement {
  const optimisations = usePartitioning((state) => state.optimisations);
  return (
    <fieldset className="optimisations" aria-label="Optimisations">
      {switches.map(([name, title, whenOff]) => (
        <Checkbox
          key={name}
          title={`Off: ${whenOff}`}
          isSwitch
          checked={optimisations[name]}
          onChange={(checked) => setOptimisations({ [name]: checked })}
        >
          {title}
        </Checkbox>
      ))}
    </fieldset>
  );
}

export function switchedOff(optimisations: Partial<Optimisations> = {}): string[] {
  return switches.filter(([name]) => optimisations[name] === false).map(([, , whenOff]) => whenOff);
}

export function describePlan(off: readonly string[]): string {
  if (off.length === switches.length) return 'This is the naive join that a plain dataflow system would run.';
  return off.length === 1 ? `Now ${off[0]}.` : `${off.length} optimisations are off.`;
}
