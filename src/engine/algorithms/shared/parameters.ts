// The parameters that several descriptors have.
import type { Parameter } from '../descriptor.ts';

export const direction = {
  name: 'direction',
  label: 'Direction',
  description: 'Which edges to count.',
  type: 'choice',
  default: 'either',
  choices: ['either', 'in', 'out'],
} as const satisfies Parameter;

export const sampling: readonly Parameter[] = [
  {
    name: 'samples',
    label: 'Samples',
    description: 'Estimate from this many random sources.',
    type: 'integer',
    min: 1,
  },
  { name: 'seed', label: 'Seed', description: 'Picks the sampled sources.', type: 'integer', default: 0 },
];

export function weighted(byDefault: boolean): Parameter {
  return {
    name: 'weighted',
    label: 'Weighted',
    description: 'Use the edge weights.',
    type: 'boolean',
    default: byDefault,
  };
}

export function iterationLimit(byDefault: number): Parameter {
  return {
    name: 'maxIterations',
    label: 'Iteration limit',
    description: 'Stop after this many rounds at the latest.',
    type: 'integer',
    default: byDefault,
    min: 1,
  };
}
