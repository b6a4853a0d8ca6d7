import type { VertexId } from './graph-data.ts';

/** A fault in the user's input or call. Its message names the cause and is shown as it is, without a stack. */
export class SuperstepError extends Error {
  override name = 'SuperstepError';
}

/** Where user code was when it threw, as far as the engine knows. */
export interface ProgramPlace {
  readonly functionName: string;
  readonly superstep?: number;
  readonly vertex?: VertexId;
  readonly edge?: { readonly srcId: VertexId; readonly dstId: VertexId };
  readonly args?: Readonly<Record<string, unknown>>;
}

/** An exception from a user's function, with the place in the run. The original is its `cause`. */
export class ProgramError extends SuperstepError {
  override name = 'ProgramError';
  readonly place: ProgramPlace;

  constructor(cause: unknown, place: ProgramPlace) {
    super(`${place.functionName} failed${describePlace(place)}: ${messageOf(cause)}`, { cause });
    this.place = place;
  }
}

/** Keeps the innermost place when one user function was called from inside another. */
export function atPlace(error: unknown, place: ProgramPlace): ProgramError {
  return error instanceof ProgramError ? error : new ProgramError(error, place);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function describePlace({ superstep, vertex, edge }: ProgramPlace): string {
  const when = superstep === undefined ? '' : ` in superstep ${superstep}`;
  if (edge) return `${when} on edge ${edge.srcId} → ${edge.dstId}`;
  return vertex === undefined ? when : `${when} on vertex ${vertex}`;
}

/** Reports a failure under the name that the user gave the function, where the engine runs it under another. */
export function renamingFunctions<Result>(names: Readonly<Record<string, string>>, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProgramError) || !Object.hasOwn(names, error.place.functionName)) throw error;
    throw new ProgramError(error.cause, { ...error.place, functionName: names[error.place.functionName] });
  }
}

export function refuseUnshipped(field: string): never {
  throw new SuperstepError(`it reads ${field}, which tripletFields leaves out, so it was not shipped.`);
}
