import type { ReactElement } from 'react';
import { shortValue } from '../../kit/text.ts';
import { amountText } from '../../render/overview/code-text.ts';
import type { EdgeLooks } from '../../render/raster/use-edge-looks.ts';
import { ColourKeys } from './ColourKeys.tsx';

export default function EdgeKeys({ colourColumn, colourScale, widthColumn, widthScale }: EdgeLooks): ReactElement {
  return (
    <p>
      <strong>{colourColumn ? `Edges: ${colourColumn.name}` : 'Edges'}</strong>
      {colourScale && (
        <ColourKeys scale={colourScale} nameOf={({ central }) => shortValue(colourColumn?.values[central])} />
      )}
      {widthScale?.kind === 'ramp' && (
        <span>{`width: ${widthColumn?.name}, ${amountText(widthScale.min)} to ${amountText(widthScale.max)}`}</span>
      )}
    </p>
  );
}
