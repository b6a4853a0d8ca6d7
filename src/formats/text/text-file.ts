import { SuperstepError } from '../../engine/errors.ts';
import { refuseBinary } from '../other-formats.ts';
import type { InputFile, ReadOptions } from '../read-options.ts';
import { CR, firstBytes, LF, lineBlocks } from './line-blocks.ts';

const SAMPLE_LINES = 500;
const EXCERPT_LENGTH = 60;
// CR CR LF is what Python's csv module writes on Windows.
const LINE_BREAK = /\r{0,2}\n|\r/;
/** Excel's `sep=;` line counts as one too. */
export const COMMENT = /^(?:\s*[#%]|sep=.$)/;
export const CONTROL_CHARACTER = /[^\t-\r -\uffff]/;

/** A text file whose encoding is known, with its first lines at hand for detection. */
export class TextFile {
  readonly name: string;
  readonly sample: string[] = [];
  /** Whether some line so far was not valid UTF-8. */
  usedCodePage = false;
  private readonly file: InputFile;
  private readonly encoding: string;
  private readonly onProgress: ReadOptions['onProgress'];
  private readonly utf8 = new TextDecoder('utf-8', { fatal: true });

  private constructor(file: InputFile, encoding: string, onProgress: ReadOptions['onProgress']) {
    this.name = file.name;
    this.file = file;
    this.encoding = encoding;
    this.onProgress = onProgress;
  }

  static async open(file: InputFile, onProgress?: ReadOptions['onProgress']): Promise<TextFile> {
    const start = await firstBytes(file, 64);
    refuseBinary(file.name, start);
    const text = new TextFile(file, detectEncoding(start), onProgress);
    let dataLines = 0;
    for await (const block of lineBlocks(file, text.encoding)) {
      for (const line of text.decodeLines(block)) {
        text.sample.push(line);
        if (isData(line) && ++dataLines === SAMPLE_LINES) return text;
      }
    }
    return text;
  }

  /** The sampled lines that are neither blank nor comments. */
  get dataSample(): string[] {
    return this.sample.filter(isData);
  }

  blocks(): AsyncIterable<Uint8Array> {
    return lineBlocks(this.file, this.encoding, this.onProgress);
  }

  /** `bytes` must end in a line break. */
  decodeLines(bytes: Uint8Array): string[] {
    const lines = (this.decodeUtf8(bytes) ?? this.decodeMixed(bytes)).split(LINE_BREAK);
    lines.pop();
    return lines;
  }

  error(line: number, reason: string, content?: string): SuperstepError {
    return new SuperstepError(`${this.name}, line ${line}: ${reason}${content ? `\n  ${excerpt(content)}` : ''}`);
  }

  private decodeUtf8(bytes: Uint8Array): string | undefined {
    try {
      return this.utf8.decode(bytes);
    } catch {
      return undefined;
    }
  }

  /** Line by line, so that one stray byte does not respell the names around it. */
  private decodeMixed(bytes: Uint8Array): string {
    this.usedCodePage = true;
    const codePage = new TextDecoder('windows-1252');
    let text = '';
    for (let start = 0, end = 0; end < bytes.length; end++) {
      if (bytes[end] !== LF && bytes[end] !== CR) continue;
      const line = bytes.subarray(start, end + 1);
      // Without `stream`, some versions of Node decode this code page as Latin-1.
      text += this.decodeUtf8(line) ?? codePage.decode(line, { stream: true });
      start = end + 1;
    }
    return text;
  }
}

/** Short, and safe to print in a terminal. */
export function excerpt(content: string): string {
  const shown = content.slice(0, EXCERPT_LENGTH).replace(/[^\P{Cc}\t]/gu, '\ufffd');
  return content.length > EXCERPT_LENGTH ? `${shown}…` : shown;
}

function isData(line: string): boolean {
  return !COMMENT.test(line) && /[^\s,;|]/.test(line);
}

function detectEncoding(start: Uint8Array): string {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, UTF-16 shows as ASCII with a zero in every other byte.
  const first = start.subarray(0, 8);
  const zerosAt = (parity: number): boolean =>
    first.length >= 4 && first.every((byte, i) => (i % 2 === parity ? byte === 0 : byte >= 9));
  if (zerosAt(1)) return 'utf-16le';
  return zerosAt(0) ? 'utf-16be' : 'utf-8';
}
