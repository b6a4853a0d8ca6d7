#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../engine/errors.ts';
import { defaultStrategy, maxPartitions } from '../engine/partitioning/defaults.ts';
import { loadStrategyNames } from '../engine/partitioning/load-strategies.ts';
import { info } from './info.ts';
import { withReadFlags } from './input.ts';
import { describeAlgorithms } from './program.ts';
import { run } from './run.ts';
import { defaultPort, serve } from './serve.ts';
import { say, UsageError } from './terminal.ts';

const maxWorkers = 64;

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
  version: string;
};

const superstep = new Command('superstep')
  .description("Spark's GraphX in a browser tab. Without a command, serves the app on this machine.")
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .argument('[file]', 'a graph to open in the app')
  .option('--port <n>', `the port to serve on (default: ${defaultPort}, or a free one)`, wholeNumber(0, 65535))
  .action(serve);

const infoCommand = superstep
  .command('info')
  .description('say what a graph file holds')
  .argument('<file>', 'the graph, a folder of parts, or - for standard input')
  .option('--json', 'print JSON')
  .action(info);

const runCommand = superstep
  .command('run')
  .description('run an algorithm or a script, and print the result as CSV')
  .argument('<program>', 'the name of an algorithm, or a TypeScript or JavaScript file')
  .argument('<file>', 'the graph, a folder of parts, or - for standard input')
  .option('--param <name=value>', 'a parameter; repeat it for more', repeated)
  .option('--partitions <n>', "the number of partitions (default: by the graph's size)", wholeNumber(1, maxPartitions))
  .addOption(
    new Option('--strategy <name>', `how edges are placed (default: ${defaultStrategy})`).choices(loadStrategyNames),
  )
  .option('--workers <n>', 'the number of threads (default: one per core and partition)', wholeNumber(1, maxWorkers))
  .option('--output <file>', 'write there: .json, .parquet, the whole graph as .graphml, .gexf or .cyjs, else CSV')
  .option('--stats <file>', 'write the counters of every superstep there, as JSON')
  .option(
    '--checkpoint-interval <n>',
    'supersteps between checkpoints (default: by the work done)',
    wholeNumber(1, 2 ** 31),
  )
  .option('--verbatim', 'write text exactly, even where a spreadsheet would run it as a formula')
  .optionsGroup('Options for running on Spark:')
  .option('--master <url>', 'run there: local[N], spark://HOST:PORT, yarn or k8s://URL. Files may then be Hadoop URLs')
  .option('--conf <name=value>', 'a Spark setting; repeat it for more', repeated)
  .option('--watch <id>', "add a vertex's history to --stats; repeat it for more", repeated)
  .option('--spark-log', "show Spark's own log")
  .addHelpText('after', describeAlgorithms)
  .action(run);

for (const command of [superstep, infoCommand, runCommand]) withReadFlags(command);

/** `--param a=1 b=2` is `--param a=1 --param b=2`. Unlike a variadic option, this leaves file names after it alone. */
function withParamsRepeated(args: readonly string[]): string[] {
  let inParams = false;
  return args.flatMap((arg, i) => {
    const continues = inParams && /^\w+=/.test(arg);
    inParams = continues || args[i - 1] === '--param';
    return continues ? ['--param', arg] : [arg];
  });
}

// A reader that has had enough, as `head` does, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

try {
  await superstep.parseAsync(withParamsRepeated(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has already printed its own errors and help.
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    say(`error: ${messageOf(error)}`);
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}
