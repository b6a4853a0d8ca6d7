import type { Output } from '../../../engine/algorithms/descriptor.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { Palette } from '../../kit/palette.ts';
import type { ColumnLooks } from '../../state/document/appearance.ts';
import type { Drawing } from './drawing.ts';
import { type Mark, scaleOver, type ValueScale } from './value-scale.ts';

export interface ShownColumn {
  readonly name: string;
  readonly scale?: ValueScale;
  /** In the order of the drawing's vertices. */
  readonly marks: readonly (Mark | undefined)[];
}

export interface ShownColumns {
  readonly colour?: ShownColumn;
  readonly size?: ShownColumn;
}

export function shownColumns({ scene, vertices }: Drawing, looks: ColumnLooks, palette: Palette): ShownColumns {
  const show = (wanted: string | undefined, kind: Output['kind']): ShownColumn | undefined => {
    const field = scene.graph.vertexFields.find(({ name }) => name === wanted);
    if (!field) return undefined;
    const values = vertices.map(({ id }) => field.values[positionOf(scene.graph.ids, id)] ?? null);
    const filled = values.filter((value) => value !== null);
    const scale = scaleOver([filled], kind, palette);
    const marks = values.map((value) => (value === null ? { fill: palette.neutral, weight: 0 } : scale?.mark(value)));
    return { name: field.name, scale, marks };
  };
  return { colour: show(looks.colour, looks.asGroups ? 'category' : 'quantity'), size: show(looks.size, 'quantity') };
}
