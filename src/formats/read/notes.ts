import type { Located } from './errors.ts';
import { type Message, message } from './message.ts';

/** What a reader says about a file. A warning is a guess or an oddity that may change the answer. */
export type Note = Message | { readonly warning: Message };

export function warning(text: Message): Note {
  return { warning: text };
}

export function isWarning(note: Note): note is { readonly warning: Message } {
  return typeof note === 'object' && 'warning' in note;
}

/** The same note, with the name of the file that it is about in front. */
export function aboutFile(name: string, note: Note): Note {
  return isWarning(note) ? warning(message`${name}: ${note.warning}`) : message`${name}: ${note}`;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

/** Counts the lines on which something happened, for one note about all of them. */
export class LineTally {
  private count = 0;
  private first = 0;

  add(line: number): void {
    if (this.count++ === 0) this.first = line;
  }

  /** No note if it never happened. */
  notes(what: string, file?: Located): string[] {
    if (this.count === 0) return [];
    const first = file?.where(this.first) ?? `line ${this.first}`;
    const count = `${file?.isCut?.() ? 'at least ' : ''}${plural(this.count, 'line')}`;
    return [`${what} (${this.count === 1 ? first : `${count}, first at ${first}`}).`];
  }
}
