import type { RecoveryRecord } from '../../engine/trace/types.ts';
import type { Recording } from '../run/recording.ts';
import { formatCount } from '../shared/text.ts';

export function describeRecovery({ steps }: Recording, { worker, reason, step, checkpoint }: RecoveryRecord): string {
  const at = steps.at(step);
  const place = at?.kind === 'superstep' ? `superstep ${formatCount(at.superstep)}` : `step ${formatCount(step + 1)}`;
  const sequel = checkpoint
    ? `went on from the checkpoint after superstep ${formatCount(checkpoint.superstep)}`
    : 'started again, as it had no checkpoint yet';
  return `Worker ${worker} died at ${place}: ${reason} Its partitions were rebuilt, and the run ${sequel}.`;
}
