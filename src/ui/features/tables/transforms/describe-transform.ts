import { columnTitle } from '../../../../tables/columns.ts';
import type { Condition, MergeTransform, Transform } from '../../../../tables/transform.ts';

export const mergedWeights: Readonly<Record<MergeTransform['weights'], string>> = {
  sum: 'adding their weights',
  count: 'counting them',
  min: 'with the least weight',
  max: 'with the greatest weight',
};

function describeCondition({ column, test, value }: Condition): string {
  const operand = test.startsWith('is ') ? '' : typeof value === 'string' ? ` “${value}”` : ` ${value}`;
  return `${columnTitle(column)} ${test}${operand}`;
}

export function describeTransform(step: Transform): string {
  switch (step.kind) {
    case 'filter':
      return `Keep ${step.rows} where ${step.conditions.map(describeCondition).join(' and ')}`;
    case 'largest-component':
      return 'Keep the largest component';
    case 'drop-isolated':
      return 'Drop vertices without edges';
    case 'reverse':
      return 'Reverse the edges';
    case 'merge':
      return `Merge parallel edges, ${mergedWeights[step.weights]}`;
    case 'columns':
      return `${step.from === 'table' ? 'Join' : 'Keep'} ${step.title} as ${step.fields.map(({ name }) => name).join(', ')}`;
  }
}
