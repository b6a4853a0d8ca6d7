// A Markdown table, printed a row at a time.
export const count = (value: number): string => Math.round(value).toLocaleString('en-US');

export function printRow(...cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHead(title: string, ...columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}
