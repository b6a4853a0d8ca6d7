import { messageOf, SuperstepError } from '../../engine/errors.ts';
import { flagWording } from './flag-wording.ts';
import { inWords, type Message, type Wording } from './message.ts';
import type { Question } from './read-options.ts';

const EXCERPT_LENGTH = 60;

/** Short, and safe to print in a terminal. */
export function excerpt(content: string): string {
  const shown = content.slice(0, EXCERPT_LENGTH).replace(/[^\P{Cc}\t]/gu, '\ufffd');
  return content.length > EXCERPT_LENGTH ? `${shown}…` : shown;
}

/** A line, or a row of a table that has no lines. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly unit: 'line' | 'row';
  /** What stands there, to be quoted under the message. */
  readonly content?: string;
}

/** Why a file was not read. */
export interface Problem {
  /** Without a place, it names the file itself. */
  readonly cause: Message;
  readonly place?: Place;
  /** Set where the file has more than one reading. Its choices are the settings that settle which. */
  readonly question?: Question;
}

export function describeProblem({ cause, place }: Problem, wording: Wording): string {
  if (!place) return inWords(cause, wording);
  const quoted = place.content ? `\n  ${excerpt(place.content)}` : '';
  return `${place.file}, ${place.unit} ${place.line}: ${inWords(cause, wording)}${quoted}`;
}

/** An error that has a place or offers a choice. Its `message` is in the command's words. */
export class ReadError extends SuperstepError {
  readonly problem: Problem;

  constructor(cause: Message, { place, question }: Omit<Problem, 'cause'> = {}) {
    super(describeProblem({ cause, place }, flagWording));
    this.problem = { cause, place, question };
  }
}

/** A malformed record. Reading can go on without it, if the user says so. */
export class LineError extends ReadError {
  readonly place: Place;

  constructor(cause: Message, place: Place) {
    super(cause, { place });
    this.place = place;
  }
}

/** Any error that reading threw, as data. */
export function problemOf(error: unknown): Problem {
  return error instanceof ReadError ? error.problem : { cause: messageOf(error) };
}

/** Something read in lines or rows, which messages can point into. */
export interface Located {
  readonly name: string;
  /** Such as `line 3`. */
  where(line: number): string;
  error(line: number, reason: Message, content?: string): LineError;
  /** Whether the latest reading ended before the file did, as it does for a preview. */
  isCut?(): boolean;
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
