import type { FieldValue } from '../../../../engine/graph-data.ts';
import { columnTitle } from '../../../../tables/columns.ts';
import type {
  ColumnRef,
  Condition,
  MergeTransform,
  ProjectionTransform,
  RangeTransform,
  Transform,
} from '../../../../tables/transform.ts';
import { counted } from '../../../kit/text.ts';
import { rangeText } from '../../../state/tables/bound-text.ts';

export const mergedWeights: Readonly<Record<MergeTransform['weights'], string>> = {
  sum: 'adding their weights',
  count: 'counting them',
  min: 'with the least weight',
  max: 'with the greatest weight',
};

function describeCondition({ column, test, value }: Condition): string {
  const operand = test.startsWith('is ') ? '' : ` ${describeValue(value)}`;
  return `${columnTitle(column)} ${test}${operand}`;
}

function describeValue(value: FieldValue): string {
  return typeof value === 'string' ? `“${value}”` : String(value);
}

function rowsOf({ of }: ColumnRef): string {
  return of === 'vertex' ? 'vertices' : 'edges';
}

function describeRange(step: RangeTransform): string {
  const [{ column }, range] = [step, rangeText(step)];
  return `Keep ${rowsOf(column)} with ${range ? `${column.field} ${range}` : `any ${column.field}`}`;
}

export function describeSide(onto: ProjectionTransform['onto']): string {
  return typeof onto === 'string' ? `the ${onto}` : `the vertices where ${onto.field} is ${describeValue(onto.value)}`;
}

export function describeTransform(step: Transform, nameOf: (id: string) => string = String): string {
  switch (step.kind) {
    case 'filter':
      return `Keep ${step.rows} where ${step.conditions.map(describeCondition).join(' and ')}`;
    case 'range':
      return describeRange(step);
    case 'values':
      return step.values.length > 0
        ? `Keep ${rowsOf(step.column)} where ${step.column.field} is ${step.values.map(describeValue).join(' or ')}`
        : `Keep ${rowsOf(step.column)} with any ${step.column.field}`;
    case 'neighbourhood':
      return `Keep what is within ${counted(step.hops, 'hop')} of ${nameOf(step.id)}`;
    case 'mutual':
      return 'Keep the pairs that point at each other';
    case 'projection':
      return `Project onto ${describeSide(step.onto)}`;
    case 'groups':
      return `Make the graph of the groups in ${step.field}`;
    case 'rename':
      return `Rename ${step.field} to ${step.name}`;
    case 'largest-component':
      return 'Keep the largest component';
    case 'drop-isolated':
      return 'Drop vertices without edges';
    case 'reverse':
      return 'Reverse the edges';
    case 'merge':
      return `Merge parallel edges, ${mergedWeights[step.weights]}`;
    case 'columns':
      if (step.title === 'the selection') return `Mark the selection in the column ${step.fields[0].name}`;
      return `${step.from === 'table' ? 'Join' : 'Keep'} ${step.title} as ${step.fields.map(({ name }) => name).join(', ')}`;
  }
}
