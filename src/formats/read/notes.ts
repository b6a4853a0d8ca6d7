import type { Located } from './errors.ts';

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
    return [`${what} (${this.count === 1 ? first : `${plural(this.count, 'line')}, first at ${first}`}).`];
  }
}
