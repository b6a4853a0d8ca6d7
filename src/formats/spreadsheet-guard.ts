// A leading apostrophe keeps a spreadsheet from running text as a formula. Text that already looks guarded gets one
// more, so that removing one always gives the original.

/** After +, - or @, a lone word or number (`@name`, `-3`) can run nothing, and is left as it is. */
const FORMULA = /^'*(?:\s*=|[\t\r]|\s*[+\-@](?![\p{L}\p{N}_.]*$))/u;

export function guarded(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text;
}
