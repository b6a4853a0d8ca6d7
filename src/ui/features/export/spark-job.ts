// The command that runs the program on screen on Spark.
import { parseParameters } from '../../../engine/algorithms/parameters.ts';
import { findAlgorithm } from '../../../engine/algorithms/registry.ts';
import { messageOf } from '../../../engine/errors.ts';
import { sparkRouteOf, sparkStrategyRefusal } from '../../../spark/route.ts';
import type { Job, Program } from '../../../workers/job.ts';

export interface JobChoices extends Pick<Job, 'program' | 'partitions' | 'strategy' | 'checkpointInterval'> {
  readonly master: string;
  readonly input: string;
  readonly vertices?: string;
  readonly output?: string;
  readonly weight?: string;
  readonly directed: boolean;
  /** Given for a run that is to be recorded. */
  readonly watched?: readonly string[];
}

export const runFilename = 'run.json';

/** One word of a POSIX shell. Inside single quotes nothing is special. */
export function shellWord(text: string): string {
  return /^[\w%+,./:@-][\w%+,./:=@-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** A copy of a built-in is a script to the command, which would give it no defaults. */
export function parametersOf(program: Program): [name: string, text: string][] {
  const given = Object.entries(program.params).filter(([, text]) => text.trim() !== '');
  if (program.kind === 'algorithm' || !program.parametersOf) return given;
  const defaults = findAlgorithm(program.parametersOf).parameters.flatMap((parameter) =>
    'default' in parameter && parameter.default !== undefined ? [[parameter.name, String(parameter.default)]] : [],
  );
  return Object.entries({ ...Object.fromEntries(defaults), ...Object.fromEntries(given) });
}

/** Why the command would refuse the job, as far as that shows without running the script. */
export function refusalOf({ program, strategy, watched }: JobChoices): string | undefined {
  const ofStrategy = strategy && sparkStrategyRefusal(strategy);
  if (program.kind === 'script') {
    if (!/\bdefinePregel\s*[(<]/.test(program.source))
      return 'Spark runs a script only if its default export is made by definePregel.';
    const list =
      program.parametersOf && findAlgorithm(program.parametersOf).parameters.find(({ type }) => type === 'vertices');
    return list ? `The command gives a script no list of ids, which ${list.name} is. Export the built-in.` : ofStrategy;
  }
  try {
    const params = parseParameters(findAlgorithm(program.name).parameters, program.params);
    const route = sparkRouteOf(program.name, params, watched !== undefined);
    return 'refusal' in route ? route.refusal : ofStrategy;
  } catch (error) {
    return messageOf(error);
  }
}

export function commandOf(choices: JobChoices): string {
  const { program, input, watched } = choices;
  const option = (name: string, value: unknown): string[][] => (value ? [[`--${name}`, String(value)]] : []);
  const lines = [
    ['superstep', 'run', program.kind === 'script' ? program.filename : program.name, input.replace(/^-/, './-')],
    ...option('master', choices.master),
    [choices.directed ? '--directed' : '--undirected'],
    ...option('vertices', choices.vertices),
    ...option('weight', choices.weight),
    ...parametersOf(program).flatMap(([name, text]) => option('param', `${name}=${text}`)),
    ...option('partitions', choices.partitions),
    ...option('strategy', choices.strategy),
    ...option('checkpoint-interval', choices.checkpointInterval),
    ...option('output', choices.output),
    ...option('stats', watched && runFilename),
    ...(watched ?? []).flatMap((id) => option('watch', id)),
  ];
  return lines.map((words) => words.map(shellWord).join(' ')).join(' \\\n  ');
}
