import { existsSync, readFileSync } from 'node:fs';
import type { Parameter } from '../engine/algorithms/descriptor.ts';
import { parseParameters } from '../engine/algorithms/parameters.ts';
import { algorithms } from '../engine/algorithms/registry.ts';
import { messageOf } from '../engine/errors.ts';
import type { ParameterTexts, Program } from '../workers/job.ts';
import { describingFailure } from './input.ts';
import { UsageError } from './terminal.ts';

/** The algorithm or script that the command names. What can be checked without the graph is checked here. */
export function programOf(name: string, assignments: readonly string[]): Program {
  const params = parameterTexts(assignments);
  const algorithm = algorithms.find((candidate) => candidate.name === name);
  if (algorithm) {
    try {
      parseParameters(algorithm.parameters, params);
    } catch (error) {
      throw new UsageError(`${name}: ${messageOf(error)} Parameters are given as --param name=value.`);
    }
    return { kind: 'algorithm', name, params };
  }
  if (!existsSync(name) && !/\.[cm]?[jt]s$/.test(name)) {
    throw new UsageError(
      `"${name}" is neither a script file nor an algorithm: ${algorithms.map((a) => a.name).join(', ')}.`,
    );
  }
  return {
    kind: 'script',
    source: describingFailure('read', name, () => readFileSync(name, 'utf8')),
    filename: name,
    params,
  };
}

function parameterTexts(assignments: readonly string[]): ParameterTexts {
  const texts = new Map<string, string>();
  for (const assignment of assignments) {
    const equals = assignment.indexOf('=');
    if (equals < 1) throw new UsageError(`--param takes name=value, but was given "${assignment}".`);
    const name = assignment.slice(0, equals);
    if (texts.has(name)) throw new UsageError(`--param ${name} is given twice.`);
    texts.set(name, assignment.slice(equals + 1));
  }
  return Object.fromEntries(texts);
}

export function describeAlgorithms(): string {
  const lines = algorithms.flatMap(({ name, summary, parameters }) => [
    `  ${name}: ${summary}`,
    ...parameters.map(
      (parameter) => `      ${parameter.name.padEnd(12)}${parameter.description}${describeDefault(parameter)}`,
    ),
  ]);
  return `\nAlgorithms and their parameters:\n${lines.join('\n')}`;
}

function describeDefault(parameter: Parameter): string {
  if (parameter.type === 'choice') return ` (${parameter.choices.join(', ')}; default ${parameter.default})`;
  if ('required' in parameter) return parameter.required ? ' (required)' : '';
  return parameter.default === undefined ? '' : ` (default ${parameter.default})`;
}
