import type { ReactElement } from 'react';
import { Checkbox } from '../shared/Checkbox.tsx';
import { showPartitions, usePartitioning } from './partitioning-store.ts';

export function PartitionSwitch(): ReactElement {
  const shown = usePartitioning((state) => state.shown);
  return (
    <Checkbox isSwitch checked={shown} onChange={showPartitions}>
      Colour by partition
    </Checkbox>
  );
}
