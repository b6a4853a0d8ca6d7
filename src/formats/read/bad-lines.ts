import { LineError } from './errors.ts';
import { plural } from './notes.ts';
import type { SkippedLine } from './read-options.ts';

const LISTED = 100;

/** Decides what a malformed line does: stop the read or, if the user chose so, go into the report. */
export class BadLines {
  count = 0;
  readonly listed: SkippedLine[] = [];
  readonly skipping: boolean;

  constructor(skipping: boolean) {
    this.skipping = skipping;
  }

  /** Takes whatever reading one record threw. The record must have left nothing in the graph. */
  reject(error: unknown): void {
    if (!(error instanceof LineError)) throw error;
    if (!this.skipping) {
      error.message = error.message.replace(/$/m, ' (--skip-bad-lines leaves such lines out.)');
      throw error;
    }
    if (this.count++ < LISTED) this.listed.push(error.fault);
  }

  notes(): string[] {
    const [first] = this.listed;
    return first ? [`Skipped ${plural(this.count, 'bad line')}, first at line ${first.line} of ${first.file}.`] : [];
  }

  attempt(readRecord: () => void): void {
    try {
      readRecord();
    } catch (error) {
      this.reject(error);
    }
  }
}
