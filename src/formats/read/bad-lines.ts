import { LineError, ReadError } from './errors.ts';
import { inWords, message, type Wording } from './message.ts';
import { type Note, plural, warning } from './notes.ts';
import type { SkippedLine } from './read-options.ts';

const LISTED = 100;

/** Decides what a malformed line does: stop the read or, if the user chose so, go into the report. */
export class BadLines {
  count = 0;
  readonly listed: SkippedLine[] = [];
  readonly skipping: boolean;
  private readonly wording: Wording;

  constructor(skipping: boolean, wording: Wording) {
    this.wording = wording;
    this.skipping = skipping;
  }

  /** Takes whatever reading one record threw. The record must have left nothing in the graph. */
  reject(error: unknown): void {
    if (!(error instanceof LineError)) throw error;
    const { place, problem } = error;
    if (!this.skipping) throw new ReadError(message`${problem.cause}${{ advice: 'canSkipLine' }}`, { place });
    if (this.count++ >= LISTED) return;
    this.listed.push({ file: place.file, line: place.line, reason: inWords(problem.cause, this.wording) });
  }

  notes(): Note[] {
    const [first] = this.listed;
    return first
      ? [warning(`Skipped ${plural(this.count, 'bad line')}, first at line ${first.line} of ${first.file}.`)]
      : [];
  }

  attempt(readRecord: () => void): void {
    try {
      readRecord();
    } catch (error) {
      this.reject(error);
    }
  }
}
