import { looksUndirected } from '../engine/summary/one-way.ts';
import type { ReadResult } from '../formats/read/read-options.ts';
import { routineNotes } from '../formats/read/routine-notes.ts';
import type { ReadFlags } from './flags.ts';
import { note, warn } from './terminal.ts';

const directionHint =
  'No edge has its reverse. If the file lists each tie once, as for friendships, use --undirected. ' +
  'If edges do run one way, as citations do, --directed leaves out this note.';

/** The reader's routine notes, and a hint where the direction looks like a wrong guess. */
export function notesAbout(input: ReadResult, flags: ReadFlags): string[] {
  return [...routineNotes(input), ...(!flags.directed && looksUndirected(input.graph) ? [directionHint] : [])];
}

export function sayWhatWasRead(input: ReadResult, flags: ReadFlags): void {
  for (const text of notesAbout(input, flags)) note(text);
  for (const text of input.warnings ?? []) warn(text);
}
