import { existsSync, readFileSync } from 'node:fs';
import type { Descriptor } from '../engine/algorithms/descriptor.ts';
import { parseParameters } from '../engine/algorithms/parameters.ts';
import { algorithms } from '../engine/algorithms/registry.ts';
import { messageOf } from '../engine/errors.ts';
import type { ParameterTexts, Program } from '../workers/job.ts';
import { describingFailure } from './file-errors.ts';
import type { RunFlags } from './flags.ts';
import { UsageError } from './terminal.ts';

export const isScriptName = (name: string): boolean => /\.[cm]?[jt]s$/.test(name);

export const looksLikeProgram = (name: string): boolean =>
  isScriptName(name) || algorithms.some((algorithm) => algorithm.name === name);

/** The algorithm or script that the command names, to be run on the file `path`. */
export function programOf(name: string, path: string, flags: RunFlags): Program {
  const params = parameterTexts(flags.param ?? []);
  const algorithm = algorithms.find((candidate) => candidate.name === name);
  if (algorithm) {
    checkParameters(algorithm, params, flags);
    return { kind: 'algorithm', name, params };
  }
  if (!isScriptName(name) && existsSync(name) && looksLikeProgram(path))
    throw new UsageError(`The program comes before the file: superstep run ${path} ${name}`);
  if (!isScriptName(name) && !existsSync(name)) throw unknownProgram(name);
  const source = describingFailure('read', name, () => readFileSync(name, 'utf8'));
  if (!isScriptName(name) && !source.includes('export'))
    throw new UsageError(`${name} is not a script, which is TypeScript or JavaScript with a default export.`);
  return { kind: 'script', source, filename: name, params };
}

/** What can be checked without the graph. */
function checkParameters({ name, parameters }: Descriptor, params: ParameterTexts, { source }: RunFlags): void {
  const needsSource = parameters.some((one) => one.name === 'source' && 'required' in one && one.required);
  if (needsSource && source !== undefined && params.source === undefined)
    throw new UsageError(`${name}: the vertex to start from is --param source=…. --source names a column of the file.`);
  try {
    parseParameters(parameters, params);
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error)} Parameters are given as --param name=value.`);
  }
}

function unknownProgram(name: string): UsageError {
  const letters = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const names = algorithms.map((algorithm) => algorithm.name).sort();
  const alike = names.find((known) => letters(known) === letters(name));
  const meant = alike ?? [`${name}.ts`, `${name}.js`].find(existsSync);
  const advice = meant ? `Did you mean ${meant}?` : `The algorithms are ${names.join(', ')}.`;
  return new UsageError(`"${name}" is neither a script file nor an algorithm. ${advice}`);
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
