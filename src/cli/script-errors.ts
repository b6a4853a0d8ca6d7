import { SuperstepError } from '../engine/errors.ts';
import { locatedMessage } from '../workers/script.ts';

/** The error as a worker tells it, with the file and the line in front. */
export function located(error: unknown): SuperstepError {
  return new SuperstepError(locatedMessage(error));
}

export function withPlaceInScript<Result>(act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw located(error);
  }
}
