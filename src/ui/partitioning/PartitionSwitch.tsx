import type { ReactElement } from 'react';
import { showPartitions, usePartitioning } from './partitioning-store.ts';

export function PartitionSwitch(): ReactElement {
  const shown = usePartitioning((state) => state.shown);
  return (
    <label className="check">
      <input
        type="checkbox"
        role="switch"
        aria-checked={shown}
        checked={shown}
        onChange={() => showPartitions(!shown)}
      />
      Colour by partition
    </label>
  );
}
