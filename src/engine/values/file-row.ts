import { SuperstepError } from '../errors.ts';

/** The cells of a vertex or an edge of a loaded file. It is a plain record, except that it refuses to act as a number. */
export class FileRow {
  /** JavaScript would turn `distance + t.attr` into text, and every comparison with that text would be false. */
  valueOf(): never {
    const advice = Object.hasOwn(this, 'weight')
      ? 'For the weight of an edge, write t.attr.weight.'
      : 'Read one of its columns, or first give the vertices their values with mapVertices.';
    throw new SuperstepError(`A row of the file was used as a number. ${advice}`);
  }
}

/** The row of every vertex of a file that has no vertex columns. */
export const noCells: object = Object.freeze(new FileRow());
