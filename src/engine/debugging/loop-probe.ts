import type { Applied } from '../messaging/apply-loop.ts';
import type { MessageBuffer } from '../messaging/message-buffer.ts';
import { VALUE } from '../messaging/shuffle-block.loops.ts';
import type { VertexIndex } from '../storage/vertex-index.ts';
import { type Column, tabulate } from '../values/column.ts';
import { copyValue } from '../values/copy.ts';
import type { Checker } from './checker.ts';
import type { Finding } from './types.ts';
import { ValueWatch } from './value-watch.ts';

/** Looks at every vertex that `vprog` runs on, for the checks and for the classic mistakes. */
export class LoopProbe {
  private readonly index: VertexIndex;
  private readonly checker?: Checker;
  private readonly watches?: ValueWatch[];
  private before: Column = [];
  private messages: Column = [];
  private findings: Finding[] = [];

  constructor(index: VertexIndex, checker: Checker, diagnoses: boolean) {
    this.index = index;
    this.checker = checker.onVertices.length > 0 ? checker : undefined;
    this.watches = diagnoses ? [] : undefined;
  }

  applying(slots: Int32Array, values: Column, inbox: MessageBuffer, fallback: unknown): void {
    if (this.checker || this.watches) this.before = tabulate(slots.length, (i) => values[slots[i]]);
    if (!this.checker) return;
    this.messages = tabulate(slots.length, (i) =>
      inbox.counts[slots[i]] ? copyValue(inbox.values[slots[i]]) : fallback,
    );
  }

  applied(owner: number, slots: Int32Array, flags: Uint8Array, outcome: Applied, superstep: number): void {
    const { ids, members } = this.index;
    const dense = members[owner];
    for (let i = 0; this.checker && i < slots.length; i++) {
      const changed = (flags[slots[i]] & VALUE) !== 0;
      this.checker.checkVertex(
        ids[dense[slots[i]]],
        outcome.values[slots[i]],
        this.before[i],
        changed,
        this.messages[i],
        superstep,
      );
    }
    if (!this.watches) return;
    this.watches[owner] ??= new ValueWatch(dense.length, (slot) => ids[dense[slot]]);
    this.findings.push(...this.watches[owner].inspect(slots, flags, this.before, outcome));
  }

  /** What this worker found in the step that is ending. */
  takeFindings(wasCutOff: boolean): Finding[] {
    const findings = [...this.findings, ...(this.watches ?? []).flatMap((watch) => watch.oscillation(wasCutOff))];
    this.findings = [];
    return findings;
  }
}
