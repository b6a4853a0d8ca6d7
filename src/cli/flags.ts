// The command's flags: their help, their checks and their types.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { defaultStrategy, maxPartitions } from '../engine/partitioning/defaults.ts';
import type { LoadStrategyName } from '../engine/partitioning/names.ts';
import { loadStrategyNames } from '../engine/partitioning/names.ts';
import { formatNames } from '../formats/read/read-graph.ts';
import type { ReadSettings } from '../formats/read/read-options.ts';
import { READ_SETTING_NAMES } from '../formats/read/read-options.ts';

export interface ReadFlags extends ReadSettings {
  readonly vertices?: string;
  readonly undirected?: boolean;
}

export interface ServeFlags extends ReadFlags {
  readonly port?: number;
}

export interface RunFlags extends ReadFlags {
  readonly param?: readonly string[];
  readonly partitions?: number;
  readonly strategy?: LoadStrategyName;
  readonly stats?: string;
  readonly checkpointInterval?: number;
  readonly workers?: number;
  readonly output?: string;
  readonly names?: boolean;
  readonly verbatim?: boolean;
  readonly master?: string;
  readonly conf?: readonly string[];
  readonly watch?: readonly string[];
  readonly sparkLog?: boolean;
}

export const defaultPort = 4747;
const maxWorkers = 64;

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function withServeFlags(command: Command): Command {
  return command.option(
    '--port <n>',
    `the port to serve on (default: ${defaultPort}, or a free one)`,
    wholeNumber(0, 65535),
  );
}

export function withRunFlags(command: Command): Command {
  return command
    .option('--param <name=value>', "one of the program's parameters; repeat it for more", repeated)
    .option(
      '--partitions <n>',
      "the number of partitions (default: by the graph's size)",
      wholeNumber(1, maxPartitions),
    )
    .addOption(
      new Option('--strategy <name>', `how edges are placed (default: ${defaultStrategy})`).choices(loadStrategyNames),
    )
    .option(
      '--workers <n>',
      'the number of threads (default: one per core, but no more than the partitions)',
      wholeNumber(1, maxWorkers),
    )
    .option('--output <file>', 'write there: .json, .parquet, the whole graph as .graphml, .gexf or .cyjs, else CSV')
    .option('--names', "add each vertex's name to the result, after its id")
    .option('--stats <file>', 'write the counters of every superstep there, as JSON')
    .option(
      '--checkpoint-interval <n>',
      'supersteps between checkpoints (default: by the work done)',
      wholeNumber(1, 2 ** 31),
    )
    .option('--verbatim', 'write text exactly, even where a spreadsheet would run it as a formula')
    .optionsGroup('Options for running on Spark:')
    .option(
      '--master <url>',
      'run there: local[N], spark://HOST:PORT, yarn or k8s://URL. Files may then be Hadoop URLs',
    )
    .option('--conf <name=value>', 'a Spark setting; repeat it for more', repeated)
    .option('--watch <id>', "add a vertex's history to --stats; repeat it for more", repeated)
    .option('--spark-log', "show Spark's own log");
}

export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('Options for reading a file:')
    .option('--vertices <file>', 'a vertex table, joined by id')
    .addOption(
      new Option('--directed', 'read edges as directed (the default, unless the file says otherwise)').conflicts(
        'undirected',
      ),
    )
    .option('--undirected', 'read edges as undirected')
    .addOption(new Option('--format <name>', "the input's format, where it is not detected").choices(formatNames))
    .option('--source <column>', 'the column of sources, by name or by number from 1')
    .option('--target <column>', 'the column of targets')
    .option('--weight <column>', 'the column of weights, or "none"')
    .option('--header', 'the first row holds column names')
    .option('--no-header', 'the first row is an edge')
    .option('--separator <character>', 'what stands between fields: a character, tab or space')
    .option('--encoding <name>', 'the encoding of text that is not UTF-8, such as windows-1251')
    .option('--two-mode', 'a source and a target with the same id are different vertices')
    .option('--no-two-mode', 'they are one vertex, whatever the file says')
    .option('--missing <text>', 'what stands for a missing value, such as NA; a row without an end is no edge')
    .option('--join-similar-ids', 'make one vertex of ids that differ only in case, in blanks, or as 2 and 2.0 do')
    .option('--entry <name>', "the file to read from an archive or a folder, or '*' for all as parts of one table")
    .option('--sheet <name>', 'the sheet to read from a workbook')
    .option('--skip-bad-lines', 'leave out malformed lines and report them, instead of stopping');
}

export function readOptionsOf(flags: ReadFlags): ReadSettings {
  const settings = Object.fromEntries(READ_SETTING_NAMES.map((name) => [name, flags[name]]));
  return { ...settings, directed: flags.undirected ? false : flags.directed };
}

/** `--param a=1 b=2` is `--param a=1 --param b=2`. Unlike a variadic option, this leaves file names after it alone. */
export function withParamsRepeated(args: readonly string[]): string[] {
  let inParams = false;
  return args.flatMap((arg, i) => {
    const continues = inParams && /^\w+=/.test(arg);
    inParams = continues || args[i - 1] === '--param';
    return continues ? ['--param', arg] : [arg];
  });
}
