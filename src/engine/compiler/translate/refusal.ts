/** Why a function runs as JavaScript. The reason completes the sentence "It is not compiled because …". */
export interface Obstacle {
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;
}

/** Ends a translation. It never reaches the user as an error. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
