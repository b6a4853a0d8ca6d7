import type { Parameter } from '../engine/algorithms/descriptor.ts';
import { algorithms } from '../engine/algorithms/registry.ts';

/** The part of `run --help` that comes from the registry. */
export function describeAlgorithms(): string {
  const width = 2 + Math.max(...algorithms.flatMap(({ parameters }) => parameters.map(({ name }) => name.length)));
  const lines = algorithms
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap(({ name, summary, parameters }) => [
      `  ${name}: ${summary}`,
      ...parameters.map(
        (parameter) => `      ${parameter.name.padEnd(width)}${parameter.description}${describeDefault(parameter)}`,
      ),
    ]);
  return `\nAlgorithms, and their parameters for --param:\n${lines.join('\n')}`;
}

function describeDefault(parameter: Parameter): string {
  if (parameter.type === 'choice') return ` (${parameter.choices.join(', ')}; default ${parameter.default})`;
  if ('required' in parameter) return parameter.required ? ' (required)' : '';
  return parameter.default === undefined ? '' : ` (default ${parameter.default})`;
}
