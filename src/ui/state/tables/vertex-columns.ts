// Showing, renaming and removing a vertex column, with all that refers to it.
import type { Field } from '../../../engine/graph-data.ts';
import { withColumnName, withColumnNames } from '../../../tables/column-uses.ts';
import { holdsNumbers } from '../../../tables/columns.ts';
import type { ColumnsTransform, Transform } from '../../../tables/transform.ts';
import { setColumnLooks, useColumnLooks } from '../document/appearance.ts';
import { useExploring } from '../document/exploring.ts';
import { useGraph } from '../document/graph.ts';
import { chooseLayout, useLayoutChoice } from '../document/layout-choice.ts';
import { editTransforms, namesGroups, replaced } from '../document/transforms.ts';
import { useCharts } from '../view/charts.ts';
import { setTable, useTables } from '../view/tables.ts';

function vertexFields(): readonly Field[] {
  return useGraph.getState().graph?.data.vertexFields ?? [];
}

/** Groups take the colour. Amounts take the size, and the colour too unless it shows groups. */
export function showMeasure(name: string): void {
  const { colour, asGroups } = useColumnLooks.getState();
  const coloured = vertexFields().find((field) => field.name === colour);
  const keepsColour = coloured && (asGroups || !holdsNumbers(coloured));
  if (namesGroups(name)) setColumnLooks({ colour: name, asGroups: true });
  else setColumnLooks(keepsColour ? { size: name } : { size: name, colour: name, asGroups: false });
  useExploring.setState({ measure: name });
}

function makes(transform: Transform, column: string): transform is ColumnsTransform {
  return transform.kind === 'columns' && transform.fields.some(({ name }) => name === column);
}

/** The transform that gave the column its name. The graph of groups has none of the columns from before it. */
function placeOfName(transforms: readonly Transform[], column: string): number {
  const place = transforms.findLastIndex(
    (each) => each.kind === 'groups' || (each.kind === 'rename' && each.name === column) || makes(each, column),
  );
  return transforms[place]?.kind === 'groups' ? -1 : place;
}

function followRenaming(from: string, to: string): void {
  const renamed = <Name extends string | undefined>(name: Name): Name | string => (name === from ? to : name);
  useColumnLooks.setState(({ colour, size, label }) => ({
    colour: renamed(colour),
    size: renamed(size),
    label: renamed(label),
  }));
  useExploring.setState(({ measure }) => ({ measure: renamed(measure) }));
  useCharts.setState(({ histogram, x, y, rows, columns }) => ({
    histogram: histogram && withColumnName(histogram, renamed),
    x: renamed(x),
    y: renamed(y),
    rows: renamed(rows),
    columns: renamed(columns),
  }));
  for (const table of ['vertices', 'triplets'] as const) {
    const { filters, sort, hidden } = useTables.getState()[table];
    setTable(table, {
      filters: filters.map((filter) => ({ ...filter, column: withColumnName(filter.column, renamed) })),
      sort: sort && { ...sort, column: withColumnName(sort.column, renamed) },
      hidden: hidden?.map((column) => withColumnName(column, renamed)),
    });
  }
  const { groupBy, x, y } = useLayoutChoice.getState();
  if ([groupBy, x, y].includes(from)) chooseLayout({ groupBy: renamed(groupBy), x: renamed(x), y: renamed(y) });
}

/** Why a column cannot have this name, if it cannot. */
export function problemWithName(name: string): string | undefined {
  if (name === '') return 'A column needs a name.';
  const isTaken = name === 'id' || vertexFields().some((field) => field.name === name);
  return isTaken ? `There is a column “${name}” already.` : undefined;
}

export async function renameColumn(from: string, to: string): Promise<void> {
  const isDone = await editTransforms((now) => {
    const place = placeOfName(now, from);
    if (place < 0) return [...now, { kind: 'rename', field: from, name: to }];
    return now.map((each, at) => (at < place ? each : withColumnNames(each, (name) => (name === from ? to : name))));
  });
  if (isDone) followRenaming(from, to);
}

/** For a column that a transform has made. A later transform that needs it refuses, and says so. */
export function removeColumn(column: string): Promise<boolean> {
  return editTransforms((now) => {
    const place = placeOfName(now, column);
    const maker = now[place];
    if (!maker || !makes(maker, column)) return undefined;
    const gone = maker.fields.findIndex(({ name }) => name === column);
    const call = maker.call && { ...maker.call, outputs: maker.call.outputs.toSpliced(gone, 1) };
    const fields = maker.fields.toSpliced(gone, 1);
    return fields.length > 0 ? replaced(now, place, { ...maker, fields, call }) : replaced(now, place);
  });
}
