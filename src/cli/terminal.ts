// Everything but the result goes to standard error.

/** A call that is wrong whatever the input holds. The exit status is 2. */
export class UsageError extends Error {}

let hasProgress = false;

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function say(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}

export function note(text: string | undefined): void {
  if (text !== undefined) say(`note: ${text}`);
}

export function warn(text: string | undefined): void {
  if (text !== undefined) say(`warning: ${text}`);
}

/** One line that is rewritten in place, on a terminal only. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r\x1b[K${printable(text)}`);
  hasProgress = true;
}

export function showReadProgress(bytesRead: number, totalBytes: number | undefined): void {
  showProgress(totalBytes ? `Reading: ${Math.floor((100 * bytesRead) / totalBytes)}%` : 'Reading');
}

export function clearProgress(): void {
  if (hasProgress) process.stderr.write('\r\x1b[K');
  hasProgress = false;
}
