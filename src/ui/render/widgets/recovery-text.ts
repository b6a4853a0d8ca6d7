import type { RecoveryRecord } from '../../../engine/trace/types.ts';
import { formatCount } from '../../kit/text.ts';
import type { Recording } from '../../state/run/recording.ts';

export function describeRecovery({ steps }: Recording, { worker, reason, step, checkpoint }: RecoveryRecord): string {
  const at = steps.at(step);
  const place = at?.kind === 'superstep' ? `superstep ${formatCount(at.superstep)}` : `step ${formatCount(step + 1)}`;
  const sequel = checkpoint
    ? `went on from the checkpoint after superstep ${formatCount(checkpoint.superstep)}`
    : 'started again, as it had no checkpoint yet';
  return `Worker ${worker} died at ${place}: ${reason} Its partitions were rebuilt, and the run ${sequel}.`;
}
