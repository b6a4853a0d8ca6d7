/** The `text-indent` with which a line of code that wraps goes on under its own start. */
export function hangingIndent(line: string): string {
  return `${line.search(/\S|$/) + 2}ch hanging`;
}
