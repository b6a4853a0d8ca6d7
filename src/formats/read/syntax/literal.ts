import { SuperstepError } from '../../../engine/errors.ts';
import type { FieldValue } from '../../../engine/graph-data.ts';
import { checkCount, LIMITS, sizeText } from '../../limits.ts';
import type { Located } from '../errors.ts';
import { cellText } from '../tables/row-source.ts';
import type { TextFile } from '../text/text-file.ts';

/** The line on which an object starts. */
export const LINE = Symbol('line');

export type Literal = FieldValue | Literal[] | LiteralObject;
export interface LiteralObject {
  [key: string]: Literal | undefined;
  [LINE]: number;
}

export function isLiteralObject(value: Literal | undefined): value is LiteralObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /-?[A-Za-z][\w.]*/y;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(.))/g;
const ESCAPED = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
const WORDS = new Map<string, FieldValue>([
  ...Object.entries({ true: true, false: false, null: null, True: true, False: false, None: null }),
  ...Object.entries({ NaN: null, nan: null, Infinity, inf: Infinity, '-Infinity': -Infinity, '-inf': -Infinity }),
]);

/**
 * Parses JSON, and Python's way of printing the same values. Unlike `JSON.parse` it keeps long integers exact, accepts
 * the `NaN` that Python writes, and knows lines.
 */
export class LiteralParser {
  private readonly file: Located;
  private readonly text: string;
  /** Whether the text is only the start of a file. Parsing then ends at the first fault, and keeps what is whole. */
  private readonly isCut: boolean;
  private line: number;
  private at = 0;
  private stopped = false;

  constructor(file: Located, text: string, line = 1, isCut = false) {
    this.file = file;
    this.text = text;
    this.line = line;
    this.isCut = isCut;
  }

  /** Every value in the text: one for a JSON document, several for JSON Lines. */
  values(): Literal[] {
    const values: Literal[] = [];
    while (!this.stopped && this.peek() !== undefined) {
      const value = this.value(0);
      if (!this.stopped || values.length === 0) values.push(value);
    }
    return values;
  }

  /** The next character after blanks and `//` comments. */
  private peek(): string | undefined {
    const { text } = this;
    for (let inComment = false; this.at < text.length; this.at++) {
      const next = text[this.at];
      if (next === '\n' || (next === '\r' && text[this.at + 1] !== '\n')) {
        this.line++;
        inComment = false;
      } else if (
        inComment ||
        (next === '/' && text[this.at + 1] === '/') ||
        (next === '`' && text[this.at + 2] === '`')
      ) {
        inComment = true;
      } else if (next !== ' ' && next !== '\t' && next !== '\r') {
        return next;
      }
    }
    return undefined;
  }

  private value(depth: number): Literal {
    if (depth > LIMITS.nesting)
      checkCount(`${this.file.name}, line ${this.line}`, depth, LIMITS.nesting, 'levels of nesting');
    const next = this.peek();
    if (next === '"' || next === "'") return this.string(next);
    if (next === '{') return this.object(depth);
    if (next === '[' || next === '(') return this.list(next === '[' ? ']' : ')', depth);
    const digits = this.match(NUMBER);
    if (digits !== undefined) {
      const number = Number(digits);
      return Number.isSafeInteger(number) || !/^-?\d{1,100}$/.test(digits) ? number : BigInt(digits);
    }
    const start = this.at;
    const word = this.match(WORD) ?? '';
    // NumPy 2 prints `np.float64(0.5)` and `np.True_`.
    if (word.startsWith('np.') && this.peek() === '(') return this.list(')', depth)[0] ?? null;
    const value = WORDS.get(word.replace(/^np\.(\w+)_$/, '$1'));
    if (value !== undefined) return value;
    this.at = start;
    return this.fail('a value');
  }

  private list(close: string, depth: number): Literal[] {
    const items: Literal[] = [];
    for (this.at++; !this.closes(close); this.separator(close)) {
      const item = this.value(depth + 1);
      if (!this.stopped) items.push(item);
    }
    return items;
  }

  private object(depth: number): LiteralObject {
    const object: LiteralObject = { [LINE]: this.line };
    for (this.at++; !this.closes('}'); this.separator('}')) {
      const key = /["'\d]/.test(this.peek() ?? '') ? String(this.value(depth + 1)) : this.fail('a name in quotes');
      if (this.peek() === ':') this.at++;
      else this.fail('":"');
      if (key === null || this.stopped) break;
      const value = this.value(depth + 1);
      if (key === '__proto__') Object.defineProperty(object, key, { value, enumerable: true, configurable: true });
      else object[key] = value;
    }
    return object;
  }

  private closes(close: string): boolean {
    if (this.stopped) return true;
    if (this.peek() !== close) return false;
    this.at++;
    return true;
  }

  private separator(close: string): void {
    const next = this.peek();
    if (next === ',') this.at++;
    else if (next !== close) this.fail(`"," or "${close}"`);
  }

  private string(quote: string): string | null {
    const { text } = this;
    const start = ++this.at;
    let hasEscape = false;
    for (let next = text[this.at]; next !== quote; next = text[++this.at]) {
      if (next === undefined || next === '\n' || next === '\r') return this.fail('a closing quote');
      if (next === '\\') {
        hasEscape = true;
        this.at++;
      }
    }
    const content = text.slice(start, this.at++);
    return hasEscape ? content.replace(ESCAPE, unescaped) : content;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const found = this.text.slice(this.at, pattern.lastIndex);
    this.at = pattern.lastIndex;
    return found;
  }

  private fail(expected: string): null {
    this.stopped = true;
    if (this.isCut) return null;
    const found = this.text.slice(this.at, this.at + 80).split(/[\r\n]/)[0];
    throw this.file.error(this.line, `expected ${expected}${found ? ' here:' : ', but the text ends.'}`, found);
  }
}

/** A backslash that escapes nothing, as in a Windows path, is kept. */
function unescaped(written: string, unit?: string, byte?: string, point?: string, letter = ''): string {
  const hex = unit ?? byte ?? point;
  if (hex) return String.fromCodePoint(Number.parseInt(hex, 16));
  return ESCAPED.get(letter) ?? (/["'\\/]/.test(letter) ? letter : written);
}

export async function parseJsonFile(file: TextFile): Promise<Literal[]> {
  let text = '';
  for await (const piece of file.pieces()) {
    if (text.length + piece.length > LIMITS.documentBytes) {
      throw new SuperstepError(
        `${file.name} is larger than ${sizeText(LIMITS.documentBytes)}, which is the limit for JSON.`,
      );
    }
    text += piece;
  }
  return new LiteralParser(file, text, 1, file.cut).values();
}

/** An object's members as flat properties. A list or an object inside it becomes JSON text. */
export function propertiesOf(object: Literal | undefined, except: readonly string[] = []): Map<string, FieldValue> {
  const properties = new Map<string, FieldValue>();
  if (!isLiteralObject(object)) return properties;
  for (const name of Object.keys(object)) {
    const value = object[name] ?? null;
    if (!except.includes(name)) properties.set(name, typeof value === 'object' && value ? cellText(value) : value);
  }
  return properties;
}
