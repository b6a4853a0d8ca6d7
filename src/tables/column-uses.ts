// Which vertex columns a transform reads or makes.
import type { ColumnRef, Transform } from './transform.ts';

/** The transform with each name of a vertex column passed through `renamed`. */
export function withColumnNames(transform: Transform, renamed: (name: string) => string): Transform {
  const ref = (column: ColumnRef): ColumnRef => withColumnName(column, renamed);
  switch (transform.kind) {
    case 'filter':
      return { ...transform, conditions: transform.conditions.map((each) => ({ ...each, column: ref(each.column) })) };
    case 'range':
    case 'values':
      return { ...transform, column: ref(transform.column) };
    case 'groups':
      return { ...transform, field: renamed(transform.field) };
    case 'rename':
      return { ...transform, field: renamed(transform.field), name: renamed(transform.name) };
    case 'projection': {
      const { onto } = transform;
      return typeof onto === 'string' ? transform : { ...transform, onto: { ...onto, field: renamed(onto.field) } };
    }
    case 'columns':
      return { ...transform, fields: transform.fields.map((field) => ({ ...field, name: renamed(field.name) })) };
    default:
      return transform;
  }
}

export function withColumnName(column: ColumnRef, renamed: (name: string) => string): ColumnRef {
  return column.of === 'edge' || column.field === undefined ? column : { ...column, field: renamed(column.field) };
}

export function namesColumn(transform: Transform, column: string): boolean {
  const names: string[] = [];
  withColumnNames(transform, (name) => names[names.push(name) - 1]);
  return names.includes(column);
}
