const WITH_POINT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?\d+,\d+(?:e[+-]?\d+)?$/i;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** An integer that prints back as it was written: not `007`, `+7` or `-0`. */
export const PLAIN_INTEGER = /^(?:0|-?[1-9]\d*)$/;

export function looksNumeric(text: string): boolean {
  return WITH_POINT.test(text) || WITH_COMMA.test(text);
}

/** Whether a comma in these cells is a decimal comma. `1,234` alone proves nothing, except between semicolons. */
export function usesDecimalComma(cells: readonly string[], separator: string | undefined): boolean {
  return cells.some((cell) => WITH_COMMA.test(cell) && (separator === ';' || !MAYBE_THOUSANDS.test(cell)));
}

/** NaN unless the text is a finite decimal number with one reading. */
export function parseNumber(text: string, decimalComma: boolean): number {
  let value = Number.NaN;
  if (WITH_POINT.test(text)) {
    if (!(decimalComma && MAYBE_THOUSANDS.test(text))) value = Number(text);
  } else if (decimalComma && WITH_COMMA.test(text)) {
    value = Number(text.replace(',', '.'));
  }
  return Number.isFinite(value) ? value : Number.NaN;
}

/** For a format that declares no types. What a number would spoil, such as `007` or twenty digits, stays text. */
export function numberOrText(text: string): number | string {
  const value = /^[+-]?0\d/.test(text) ? Number.NaN : parseNumber(text, false);
  return Number.isNaN(value) || (PLAIN_INTEGER.test(text) && !Number.isSafeInteger(value)) ? text : value;
}
