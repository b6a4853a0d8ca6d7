// The words and marks of Graphviz's DOT language. The parsers on npm reject parts of it, or are too slow for a large graph.
import { excerpt, type Located } from '../errors.ts';

export interface DotToken {
  /** A keyword in small letters, a mark such as `->`, `id` for any kind of name, or `end`. */
  readonly kind: string;
  readonly text: string;
  readonly line: number;
}

const BLANK = /\s+|\/\/.*|#.*/y;
const MARK = /->|--|[{}[\];,=:+]/y;
const NAME = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*|-?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][+-]?\d+)?(?![\w.])/y;
const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

export class DotTokens {
  next: DotToken;
  private readonly file: Located;
  private readonly text: string;
  private at = 0;
  private line = 1;

  /** `text` has only LF between its lines. */
  constructor(file: Located, text: string) {
    this.file = file;
    this.text = text;
    this.next = this.scan();
  }

  take(): DotToken {
    const token = this.next;
    this.next = this.scan();
    return token;
  }

  /** Takes the next token if it is of one of these kinds. */
  accept(...kinds: readonly string[]): DotToken | undefined {
    return kinds.includes(this.next.kind) ? this.take() : undefined;
  }

  expect(kind: string, described = `"${kind}"`): DotToken {
    const { next } = this;
    if (next.kind === kind) return this.take();
    throw this.file.error(
      next.line,
      `expected ${described}, but found ${next.kind === 'end' ? 'the end of the file' : `"${excerpt(next.text)}"`}.`,
    );
  }

  /** Quoted names may be joined with `+`. */
  name(): string {
    let { text } = this.expect('id', 'a name');
    while (this.accept('+')) text += this.expect('id', 'a name').text;
    return text;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    return found === undefined ? undefined : this.advance(this.at + found.length);
  }

  private advance(end: number): string {
    const passed = this.text.slice(this.at, end);
    for (let at = passed.indexOf('\n'); at >= 0; at = passed.indexOf('\n', at + 1)) this.line++;
    this.at = end;
    return passed;
  }

  private scan(): DotToken {
    const { text } = this;
    for (;;) {
      if (text.startsWith('/*', this.at)) this.advance(this.closing('comment', text.indexOf('*/', this.at + 2)) + 2);
      else if (this.match(BLANK) === undefined) break;
    }
    const { line, at } = this;
    if (at >= text.length) return { kind: 'end', text: '', line };
    if (text[at] === '"') return { kind: 'id', text: this.quoted(), line };
    if (text[at] === '<') return { kind: 'id', text: this.html(), line };
    const mark = this.match(MARK);
    if (mark) return { kind: mark, text: mark, line };
    const name = this.match(NAME);
    if (name) return { kind: KEYWORD.test(name) ? name.toLowerCase() : 'id', text: name, line };
    throw this.file.error(
      line,
      'this is not DOT. A name with such characters needs quotes.',
      text.slice(at, at + 61).split('\n')[0],
    );
  }

  private closing(what: string, position: number): number {
    if (position < 0 || position >= this.text.length)
      throw this.file.error(this.line, `a ${what} opens here and is not closed.`);
    return position;
  }

  /** A backslash escapes only a quote or a line break. Before anything else it stays. */
  private quoted(): string {
    const { text } = this;
    let end = this.at + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
    const written = this.advance(this.closing('quote', end) + 1).slice(1, -1);
    return written.replace(/\\[\s\S]/g, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair));
  }

  private html(): string {
    const { text } = this;
    let end = this.at;
    for (let depth = 1; depth > 0 && ++end < text.length; )
      depth += Number(text[end] === '<') - Number(text[end] === '>');
    return this.advance(this.closing('"<"', end) + 1).slice(1, -1);
  }
}
