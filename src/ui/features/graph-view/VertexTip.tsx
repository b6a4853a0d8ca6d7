import type { ReactElement } from 'react';
import { amountOf, groupOf } from '../../../engine/trace/codes.ts';
import { counted, shortValue } from '../../kit/text.ts';
import { amountText } from '../../render/overview/code-text.ts';
import type { Overview } from '../../render/overview/overview.ts';
import { groupName, shownName } from '../../render/overview/paint-names.ts';
import type { Styled } from '../../render/raster/painter.ts';
import { countedVertices } from '../../state/document/vertex-names.ts';
import type { Hovered } from './use-overview-pointer.ts';

interface Props extends Hovered {
  readonly overview: Overview;
  readonly styled?: Styled;
}

/** What colours the vertex, in words. */
function describeColour(overview: Overview, styled: Styled | undefined, vertex: number): string | undefined {
  const { colourColumn, style, valueLabel, namesGroups } = overview;
  if (style.placement) return `Owner: partition ${style.placement.owners[vertex]}`;
  if (colourColumn) return `${colourColumn.name}: ${shortValue(colourColumn.values[vertex])}`;
  const code = style.colour?.[vertex] ?? 0;
  if (!Number.isNaN(amountOf(code))) return `${valueLabel}: ${amountText(amountOf(code))}`;
  const groups = namesGroups && styled?.colourScale?.kind === 'groups' ? styled.colourScale.groups : [];
  const group = groups.find((each) => each.code === groupOf(code));
  return group && `${valueLabel}: that of ${groupName(overview, group)}, ${countedVertices(group.size)}`;
}

export function VertexTip({ overview, styled, vertex, degree, at }: Props): ReactElement {
  return (
    <div
      role="tooltip"
      className="vertex-tip"
      style={{ left: `clamp(6rem, ${at.x}px, 100% - 6rem)`, top: at.y, translate: at.y < 90 ? '-50% 18px' : undefined }}
    >
      <strong>{shownName(overview.graph, vertex)}</strong>
      <span>{describeColour(overview, styled, vertex)}</span>
      <span className="hint">{counted(degree, 'edge')}</span>
    </div>
  );
}
