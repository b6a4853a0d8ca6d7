// What one partition does in the phase on screen, from its counters.

import { counted, formatCount } from '../../../kit/text.ts';
import type { Moment } from '../../../state/run/moment.ts';

function rowSum(matrix: Float64Array, width: number, row: number): number {
  return matrix.subarray(row * width, (row + 1) * width).reduce((sum, count) => sum + count, 0);
}

function columnSum(matrix: Float64Array, width: number, column: number): number {
  let sum = 0;
  for (let cell = column; cell < matrix.length; cell += width) sum += matrix[cell];
  return sum;
}

export function vertexBoxStatus({ step, phase }: Moment, partition: number): string {
  if (!step || step.kind === 'operator') return '';
  const { active, changed, shipped, scanned, messages, combined } = step.counters;
  if (phase === 'apply') return `${formatCount(active[partition])} active, ${formatCount(changed[partition])} changed`;
  if (phase === 'send' && step.style === 'classic') return `sends ${counted(messages[partition] ?? 0, 'message')}`;
  if (phase === 'ship') return `ships ${counted(rowSum(shipped, scanned.length, partition), 'value')}`;
  return phase === 'merge' ? `gets ${counted(columnSum(combined, active.length, partition), 'message')}` : '';
}

export function edgeBoxStatus({ step, phase }: Moment, partition: number): string {
  if (!step || phase === 'apply' || step.style === 'classic') return '';
  const { active, shipped, scanned, messages, combined } = step.counters;
  if (phase === 'ship') return `gets ${counted(columnSum(shipped, scanned.length, partition), 'value')}`;
  if (phase === 'send') return `makes ${counted(messages[partition], 'message')}`;
  const left = rowSum(combined, active.length, partition);
  return left < messages[partition]
    ? `combines ${formatCount(messages[partition])} into ${formatCount(left)}`
    : `passes on ${counted(left, 'message')}`;
}
