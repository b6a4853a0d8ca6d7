import type { ReactElement } from 'react';
import { Checkbox } from '../../kit/Checkbox.tsx';
import { showPartitions, usePartitioning } from '../../state/document/partitioning.ts';

export function PartitionSwitch(): ReactElement {
  const shown = usePartitioning((state) => state.shown);
  return (
    <Checkbox isSwitch checked={shown} onChange={showPartitions}>
      Colour by partition
    </Checkbox>
  );
}
