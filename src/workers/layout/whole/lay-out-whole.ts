import { forceLayout } from '../../../engine/algorithms/layout/force-layout.ts';
import { SuperstepError } from '../../../engine/errors.ts';
import type { Field } from '../../../engine/graph-data.ts';
import { circleLayout } from './circle.ts';
import { areDegrees, axesLayout, mapLayout, placesOf, planeLayout } from './from-columns.ts';
import { groupedLayout } from './grouped.ts';
import { layeredLayout } from './layered.ts';
import { type ColumnPair, mapColumns, planeColumns } from './place-columns.ts';
import type { LayoutChoice, Topology, WholeLayout } from './whole-layout.ts';

export interface WholeLayoutRequest extends Topology {
  readonly directed: boolean;
  /** At least the vertex columns that the choice reads. */
  readonly fields: readonly Field[];
  readonly choice: LayoutChoice;
}

/** The file's own positions, if most vertices have one and they are not all the same. */
function givenLayout({ fields, numVertices }: WholeLayoutRequest): WholeLayout | undefined {
  const serves = (columns: ColumnPair, isMap: boolean): boolean => {
    const places = placesOf(columns);
    const isSpread = places.min[0] < places.max[0] || places.min[1] < places.max[1];
    return places.count > numVertices / 2 && isSpread && (!isMap || areDegrees(places));
  };
  const [map, plane] = [mapColumns(fields), planeColumns(fields)];
  if (map && serves(map, true)) return mapLayout(map);
  return plane && serves(plane, false) ? planeLayout(plane) : undefined;
}

function directLayout(request: WholeLayoutRequest): WholeLayout | undefined {
  const { choice, fields } = request;
  const column = (wanted: string | undefined): Field => {
    const found = fields.find(({ name }) => name === wanted);
    if (!found) throw new SuperstepError(`The graph has no vertex column ${wanted ?? 'for this layout'}.`);
    return found;
  };
  switch (choice.kind) {
    case 'auto':
      return givenLayout(request);
    case 'force':
      return undefined;
    case 'circle':
      return circleLayout(request);
    case 'layered':
      return layeredLayout(request, request.directed);
    case 'grouped':
      return groupedLayout(request, column(choice.groupBy));
    case 'axes':
      return axesLayout([column(choice.x), column(choice.y)]);
    case 'map':
      return mapLayout(mapColumns(fields) ?? [column('longitude'), column('latitude')]);
  }
}

/** The force layout tells of each rough picture on its way. The others are quick, and give only their result. */
export function layOutWhole(
  request: WholeLayoutRequest,
  onProgress: (fraction: number, rough: WholeLayout) => void,
): WholeLayout {
  const direct = directLayout(request);
  if (direct) return direct;
  const { seed, spacing, removeOverlap } = request.choice;
  let layout: WholeLayout = { positions: new Float32Array(0) };
  for (const { positions, progress } of forceLayout(request, { seed, spacing, removeOverlap })) {
    layout = { positions, spacing };
    if (progress < 1) onProgress(progress, layout);
  }
  return layout;
}
