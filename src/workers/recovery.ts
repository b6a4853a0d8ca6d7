import type { RecoveryRecord, TraceEvent } from '../engine/trace/types.ts';
import type { Kill } from './job.ts';
import type { SavedShare } from './protocol.ts';

/** A run ends when workers die this often with no new checkpoint between. */
const maxDeathsInARow = 3;

/** What the supervisor keeps so that a run can outlive its workers: the last whole checkpoint, and how far the trace got. */
export class Recovery {
  kills: readonly Kill[];
  private readonly numWorkers: number;
  /** By worker. */
  private whole?: readonly SavedShare[];
  private readonly arriving = new Map<string, SavedShare[]>();
  private readonly delivered = { graph: 0, stage: 0, step: 0 };
  private readonly warnings = new Set<string>();
  private deathsInARow = 0;

  constructor(numWorkers: number, kills: readonly Kill[] = []) {
    this.numWorkers = numWorkers;
    this.kills = kills;
  }

  save(worker: number, share: SavedShare): void {
    const key = `${share.loop} ${share.superstep}`;
    const shares = this.arriving.get(key) ?? [];
    shares[worker] = share;
    this.arriving.set(key, shares);
    if (shares.filter(Boolean).length < this.numWorkers) return;
    this.arriving.delete(key);
    this.whole = shares;
    this.deathsInARow = 0;
  }

  shareFor(worker: number): SavedShare | undefined {
    return this.whole?.[worker];
  }

  /** Whether to try again. A planned kill never counts against the run. */
  survives(kill: Kill | undefined): boolean {
    this.kills = this.kills.filter((planned) => planned.worker !== kill?.worker || planned.step !== kill.step);
    return kill !== undefined || ++this.deathsInARow < maxDeathsInARow;
  }

  /** Call it once the surviving workers have stopped. */
  restart(worker: number, reason: string): RecoveryRecord {
    this.arriving.clear();
    const [share] = this.whole ?? [];
    return {
      worker,
      reason,
      step: this.delivered.step,
      checkpoint: share && { superstep: share.superstep, step: share.step },
    };
  }

  /** Leaves out what a restarted run repeats. */
  unseen(events: readonly TraceEvent[]): TraceEvent[] {
    return events.filter((event) => {
      if (event.type === 'recovery') return true;
      const { index } = event.type === 'graph' ? event.graph : event.type === 'stage' ? event.stage : event.step;
      if (index < this.delivered[event.type]) return false;
      this.delivered[event.type] = index + 1;
      return true;
    });
  }

  isNewWarning(text: string): boolean {
    return this.warnings.size < this.warnings.add(text).size;
  }
}
