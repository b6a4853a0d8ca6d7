import { SuperstepError } from '../../engine/errors.ts';
import type { Question, SkippedLine } from './read-options.ts';

const EXCERPT_LENGTH = 60;

/** Short, and safe to print in a terminal. */
export function excerpt(content: string): string {
  const shown = content.slice(0, EXCERPT_LENGTH).replace(/[^\P{Cc}\t]/gu, '\ufffd');
  return content.length > EXCERPT_LENGTH ? `${shown}…` : shown;
}

/** A fault at one line, or at one row of a table that has no lines. */
export class LineError extends SuperstepError {
  readonly fault: SkippedLine;

  constructor(fault: SkippedLine, content?: string, unit: 'line' | 'row' = 'line') {
    super(`${fault.file}, ${unit} ${fault.line}: ${fault.reason}${content ? `\n  ${excerpt(content)}` : ''}`);
    this.fault = fault;
  }
}

/** The file has more than one reading. The message names the flags that settle it, and `question` is for a form. */
export class Ambiguity extends SuperstepError {
  readonly question: Question;

  constructor(message: string, question: Question) {
    super(message);
    this.question = question;
  }
}

/** Something read in lines or rows, which messages can point into. */
export interface Located {
  readonly name: string;
  /** Such as `line 3`. */
  where(line: number): string;
  error(line: number, reason: string, content?: string): LineError;
}

/** Runs a library's decoder, whose own errors name neither the file nor the format. */
export async function decoding<Result>(name: string, kind: string, decode: () => Promise<Result>): Promise<Result> {
  try {
    return await decode();
  } catch (error) {
    throw error instanceof SuperstepError ? error : damaged(name, kind, error);
  }
}

export function damaged(name: string, kind: string, cause: unknown): SuperstepError {
  const detail = excerpt(cause instanceof Error ? cause.message : String(cause));
  return new SuperstepError(`${name} is a damaged or incomplete ${kind} (${detail}).`, { cause });
}
