import type { ReadResult } from '../formats/read/read-options.ts';
import { routineNotes } from '../formats/read/routine-notes.ts';
import { note, warn } from './terminal.ts';

export function sayWhatWasRead(input: ReadResult): void {
  for (const text of routineNotes(input)) note(text);
  for (const text of input.warnings ?? []) warn(text);
}
