import { messageOf, SuperstepError } from '../engine/errors.ts';
import { placeInScript } from '../workers/script.ts';

/** The error as a worker tells it, with the file and the line in front. */
export function located(error: unknown): SuperstepError {
  const place = placeInScript(error);
  const where = place ? `${place.filename}${place.line === undefined ? '' : `, line ${place.line}`}: ` : '';
  return new SuperstepError(where + messageOf(error));
}

export function withPlaceInScript<Result>(act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    throw located(error);
  }
}
