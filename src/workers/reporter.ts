import type { Checkpoint } from '../engine/messaging/checkpoints.ts';
import { runtime } from '../engine/runtime/runtime.ts';
import type { TraceEvent } from '../engine/trace/types.ts';
import { formatValue } from '../engine/values/format.ts';
import { Encoder } from './exchange/encoder.ts';
import type { Figure, Kill } from './job.ts';
import type { WorkerReport } from './protocol.ts';

const batchMilliseconds = 40;
/** The first events go out one by one, so that they are on screen even if the program then hangs. */
const unbatchedEvents = 30;
/** The page reads a batch without a break, so a larger one would stall it. */
const maxBatchEvents = 50;
const maxLogLines = 5000;
const maxLogLength = 2000;

/** Posts a worker's reports during one run. It batches or drops them so that they cannot flood the supervisor. */
export class Reporter {
  readonly figures: Figure[] = [];
  private readonly post: (report: WorkerReport) => void;
  private events: TraceEvent[] = [];
  private numEvents = 0;
  private lastTrace = -Infinity;
  private lastProgress = -Infinity;
  private lastStage?: string;
  private logLines = 0;

  constructor(post: (report: WorkerReport) => void) {
    this.post = post;
  }

  trace(event: TraceEvent): void {
    this.events.push(event);
    const isDue = this.events.length >= maxBatchEvents || performance.now() - this.lastTrace >= batchMilliseconds;
    if (++this.numEvents <= unbatchedEvents || isDue) this.flush();
  }

  flush(): void {
    if (this.events.length > 0) this.post({ type: 'trace', events: this.events });
    this.events = [];
    this.lastTrace = performance.now();
  }

  progress(stage: string, superstep: number): void {
    const isRecent = stage === this.lastStage && performance.now() - this.lastProgress < batchMilliseconds;
    if (!runtime.isLeader || isRecent) return;
    this.lastStage = stage;
    this.lastProgress = performance.now();
    this.post({ type: 'progress', stage, superstep });
  }

  warn(text: string): void {
    this.post({ type: 'warning', text });
  }

  checkpoint(checkpoint: Checkpoint): void {
    // The steps up to a checkpoint are never run again, so they must be out first.
    this.flush();
    const { loop, superstep, recorder } = checkpoint;
    const bytes = new Encoder().encode(checkpoint);
    this.post({ type: 'checkpoint', share: { loop, superstep, step: recorder && recorder.numSteps - 1, bytes } });
  }

  /** Tells the supervisor that a planned kill is due, and blocks until it terminates this worker. */
  awaitKill(kill: Kill): never {
    this.flush();
    this.post({ type: 'awaiting-kill', kill });
    const cell = typeof SharedArrayBuffer === 'undefined' ? undefined : new Int32Array(new SharedArrayBuffer(4));
    for (;;) if (cell) Atomics.wait(cell, 0, 0, 50);
  }

  /** The script's `console`. Every worker runs the script's own lines, so only the leader's copy of those is kept. */
  console(): unknown {
    const log = (...values: unknown[]): void => {
      if (runtime.isTrial || (runtime.partition < 0 && !runtime.isLeader)) return;
      if (++this.logLines === maxLogLines + 1)
        this.warn(`A worker logged more than ${maxLogLines} lines. The rest are left out.`);
      if (this.logLines > maxLogLines) return;
      const { superstep, locate, settings } = runtime;
      const whole = values.map(formatValue).join(' ');
      const text = whole.length > maxLogLength ? `${whole.slice(0, maxLogLength)}…` : whole;
      this.post({ type: 'log', line: { text, step: settings.recorder?.progress.numSteps, superstep, ...locate?.() } });
    };
    return { log, info: log, warn: log, error: log, debug: log, dir: log, table: log };
  }
}
