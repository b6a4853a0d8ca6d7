import type { ReadResult } from './read-options.ts';

/** The notes that are not warnings. */
export function routineNotes({ notes, warnings = [] }: Pick<ReadResult, 'notes' | 'warnings'>): string[] {
  return notes.filter((note) => !warnings.includes(note));
}
