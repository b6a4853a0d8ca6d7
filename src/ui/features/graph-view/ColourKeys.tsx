import type { ReactElement } from 'react';
import { groupColours, palettes } from '../../kit/palette.ts';
import { formatCount, truncate } from '../../kit/text.ts';
import { useTheme } from '../../kit/theme.ts';
import { amountText } from '../../render/overview/code-text.ts';
import type { CodeScale, Group } from '../../render/raster/code-scale.ts';
import { neutralColour, rampColour } from '../../render/raster/marks.ts';
import { Key } from './Legend.tsx';

interface Props {
  readonly scale: CodeScale;
  nameOf(group: Group): string;
}

export function ColourKeys({ scale, nameOf }: Props): ReactElement {
  const palette = palettes[useTheme()];
  if (scale.kind === 'groups') {
    const others = scale.count - scale.groups.length;
    return (
      <>
        {scale.groups.map((group, rank) => (
          <Key key={group.code} symbol="group" fill={groupColours[rank]}>
            {truncate(nameOf(group), 18)}
          </Key>
        ))}
        {others > 0 && <span>{`${formatCount(others)} smaller ones are greyish`}</span>}
      </>
    );
  }
  const colours = (scale.max > scale.min ? [0, 0.25, 0.5, 0.75, 1] : [0.5, 0.5]).map((fraction) =>
    rampColour(palette, scale, fraction),
  );
  return (
    <>
      <span className="key">
        {amountText(scale.min)}
        <i className="ramp" style={{ background: `linear-gradient(to right, ${colours.join()})` }} />
        {scale.max > scale.min && amountText(scale.max)}
      </span>
      {scale.knee !== undefined && <span>logarithmic scale</span>}
      {scale.hasInfinite && (
        <Key symbol="group" fill={neutralColour(palette)}>
          ∞ unreached
        </Key>
      )}
    </>
  );
}
