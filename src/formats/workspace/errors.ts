import { SuperstepError } from '../../engine/errors.ts';

export class TooLarge extends SuperstepError {}

export function damagedWorkspace(detail: string): SuperstepError {
  return new SuperstepError(`It is damaged or incomplete (${detail}).`);
}

export function checkVersion(found: number, known: number): void {
  if (found > known) {
    throw new SuperstepError(
      `It was saved by a newer Superstep, in format ${found}, and this one reads up to format ${known}. Update Superstep to open it.`,
    );
  }
  if (!(found >= 1)) throw damagedWorkspace('no version');
}
