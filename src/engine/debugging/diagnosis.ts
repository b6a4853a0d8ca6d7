import type { Merge } from '../messaging/reducers.ts';
import type { StepRecord } from '../trace/types.ts';
import { compareIds } from '../vertex-ids.ts';
import { findBrokenLaws } from './merge-laws.ts';
import type { Finding, FindingKind } from './types.ts';

/** A long run of supersteps is tested for a commutative and associative merge only at its start. */
const stepsTestedForLaws = 200;
/** A run of more supersteps than this is suspected of never ending, unless the graph can have paths as long. */
export const longRun = 10_000;

/** Collects a stage's findings at the leader: those of the workers, and those that need the figures of the whole step. */
export class Diagnosis {
  private readonly reported = new Set<FindingKind>();
  private idleSteps = 0;

  judge(step: StepRecord, numVertices: number, merge: Merge | undefined, found: readonly Finding[]): Finding[] {
    const laws = merge && step.detail && step.superstep < stepsTestedForLaws ? findBrokenLaws(merge, step.detail) : [];
    // Changing a value in place is a mistake only where GraphX would run the program.
    const firstVertexFirst = found
      .filter(({ kind }) => kind !== 'mutation' || !step.style)
      .sort((a, b) => compareIds(a.vertex ?? 0, b.vertex ?? 0));
    return [...firstVertexFirst, ...laws, ...this.endless(step, numVertices)].filter(
      ({ kind }) => !this.reported.has(kind) && this.reported.add(kind),
    );
  }

  private endless({ totals, superstep, scan, end, style }: StepRecord, numVertices: number): Finding[] {
    // A loop over all edges has a count of rounds, so it cannot fail to end.
    if (scan === 'all' || end) return [];
    // A classic program may wait for a superstep number, with nothing changing.
    this.idleSteps = totals.changed === 0 && !style ? this.idleSteps + 1 : 0;
    if (this.idleSteps > Math.min(numVertices, 1000)) {
      const message = `No value has changed for ${this.idleSteps} supersteps, yet messages are still sent. Pregel ends only when none is: send only if the message can change its target.`;
      return [{ kind: 'endless', message }];
    }
    if (superstep !== longRun + numVertices) return [];
    const message = `After ${superstep} supersteps on ${numVertices} vertices, messages are still sent. The program may never converge: check when sendMsg stops sending, or set maxIterations.`;
    return [{ kind: 'endless', message }];
  }
}
