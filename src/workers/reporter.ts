import { runtime } from '../engine/runtime/runtime.ts';
import type { TraceEvent } from '../engine/trace/types.ts';
import { formatValue } from '../engine/values/format.ts';
import type { WorkerReport } from './protocol.ts';

const batchMilliseconds = 40;
const maxLogLines = 10_000;

/** A worker's voice during one run. It holds back what would flood the other side. */
export class Reporter {
  private readonly post: (report: WorkerReport) => void;
  private events: TraceEvent[] = [];
  private lastTrace = -Infinity;
  private lastProgress = -Infinity;
  private logLines = 0;

  constructor(post: (report: WorkerReport) => void) {
    this.post = post;
  }

  trace(event: TraceEvent): void {
    this.events.push(event);
    if (performance.now() - this.lastTrace >= batchMilliseconds) this.flush();
  }

  flush(): void {
    if (this.events.length > 0) this.post({ type: 'trace', events: this.events });
    this.events = [];
    this.lastTrace = performance.now();
  }

  progress(stage: string, superstep: number): void {
    if (performance.now() - this.lastProgress < batchMilliseconds) return;
    this.lastProgress = performance.now();
    this.post({ type: 'progress', stage, superstep });
  }

  warn(text: string): void {
    this.post({ type: 'warning', text });
  }

  /** The script's `console`. Every worker runs the script's own lines, so only the leader's copy of those is kept. */
  console(): unknown {
    const log = (...values: unknown[]): void => {
      if (runtime.partition < 0 && !runtime.isLeader) return;
      if (++this.logLines <= maxLogLines) this.post({ type: 'log', text: values.map(formatValue).join(' ') });
      else if (this.logLines === maxLogLines + 1)
        this.warn(`A worker logged more than ${maxLogLines} lines. The rest are left out.`);
    };
    return { log, info: log, warn: log, error: log, debug: log, dir: log, table: log };
  }
}
