import type { ReactElement } from 'react';
import { partitionColour, textOn } from '../../kit/palette.ts';
import './partition-badge.css';

export function PartitionBadge({ partition }: { readonly partition: number }): ReactElement {
  const background = partitionColour(partition);
  return (
    <span className="partition-badge" style={{ background, color: textOn(background) }}>
      P{partition}
    </span>
  );
}
