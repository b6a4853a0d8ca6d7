import { SuperstepError } from '../errors.ts';
import * as all from './all.ts';
import type { Descriptor } from './descriptor.ts';

const descriptors: readonly Descriptor<never>[] = Object.values(all);

/** By title. Each `run` is given what `parseParameters` makes of its own `parameters`. */
export const algorithms = descriptors.toSorted((a, b) => (a.title < b.title ? -1 : 1)) as readonly Descriptor[];

export function findAlgorithm(name: string): Descriptor {
  const found = algorithms.find((algorithm) => algorithm.name === name);
  if (found) return found;
  throw new SuperstepError(
    `There is no algorithm "${name}". Choose one of: ${algorithms.map((a) => a.name).join(', ')}.`,
  );
}
