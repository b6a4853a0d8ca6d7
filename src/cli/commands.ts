// The commands and their arguments.
import { existsSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { describeAlgorithms } from './algorithm-help.ts';
import { type ServeFlags, withParamsRepeated, withReadFlags, withRunFlags, withServeFlags } from './flags.ts';
import { info } from './info.ts';
import { looksLikeProgram } from './program.ts';
import { run } from './run.ts';
import { summary } from './summary.ts';
import { UsageError } from './terminal.ts';

const fileHelp = 'the graph, a folder of parts, or - for standard input';

const examples = `
Examples:
  superstep edges.csv
  superstep info edges.csv
  superstep summary edges.csv
  superstep run pagerank edges.csv --output ranks.csv
  superstep run sssp edges.csv --undirected --param source=Oslo

superstep run --help lists the algorithms.`;

export async function runCommandLine(args: readonly string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as {
    version: string;
  };
  const superstep = new Command('superstep')
    .description("Spark's GraphX in a browser tab. Without a command, serves the app on this machine.")
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .helpCommand(true)
    .argument('[file]', 'a graph to open in the app')
    .addHelpText('after', examples)
    .hook('preSubcommand', passFlagsOn)
    .action(async (path: string | undefined, flags: ServeFlags, { args: words }: Command) => {
      refuseUnknownCommand(words);
      // Only the server needs Node's HTTP, which takes a while to load.
      await (await import('./serve.ts')).serve(path, flags);
    });

  const infoCommand = superstep
    .command('info')
    .description('say what a graph file holds')
    .argument('<file>', fileHelp)
    .option('--json', 'print JSON')
    .showHelpAfterError('Usage: superstep info <file>. --help lists the options.')
    .action(info);

  const summaryCommand = superstep
    .command('summary')
    .description('measure the whole graph: its density, diameter and the like')
    .argument('<file>', fileHelp)
    .option('--json', 'print JSON')
    .showHelpAfterError('Usage: superstep summary <file>. --help lists the options.')
    .action(summary);

  const runCommand = superstep
    .command('run')
    .description('run an algorithm or a script, and print the result as CSV')
    .argument('<program>', 'the name of an algorithm, or a TypeScript or JavaScript file')
    .argument('<file>', fileHelp)
    .addHelpText('after', describeAlgorithms)
    .showHelpAfterError(
      'Usage: superstep run <program> <file> --param name=value. --help lists the options and algorithms.',
    )
    .action(run);

  // Set last, or the others would inherit it.
  superstep.allowExcessArguments();
  for (const command of [withServeFlags(superstep), infoCommand, summaryCommand, withRunFlags(runCommand)])
    withReadFlags(command);
  await superstep.parseAsync(withParamsRepeated(args), { from: 'user' });
}

/** `superstep --undirected run …` means what `superstep run --undirected …` does. */
function passFlagsOn(superstep: Command, command: Command): void {
  for (const [name, value] of Object.entries(superstep.opts())) command.setOptionValueWithSource(name, value, 'cli');
}

function refuseUnknownCommand([first, ...rest]: readonly string[]): void {
  if (first === undefined) return;
  if (looksLikeProgram(first) && (rest.length > 0 || !existsSync(first)))
    throw new UsageError(`To run a program: superstep run ${first} ${rest.join(' ') || '<file>'}`);
  if (rest.length === 0) return;
  throw new UsageError(
    existsSync(first)
      ? 'The app opens one file. Give a vertex table with --vertices, or a folder of parts.'
      : `There is no command "${first}". The commands are info, summary and run.`,
  );
}
