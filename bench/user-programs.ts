// npm run bench:programs -- [--graph name] [--turns n]. Times the scripts in `programs` through the command, prints
// Markdown, and fails if an answer disagrees.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openFile } from '../src/cli/input.ts';
import { readGraph } from '../src/formats/read/read-graph.ts';
import { loopsByHand, type Timed } from './by-hand/run.ts';
import { type GraphName, graphFile } from './graphs.ts';
import { median, pageRankRounds } from './protocol.ts';
import { formatTime, markdownTable } from './results.ts';

const { values: flags } = parseArgs({
  options: { graph: { type: 'string', default: 'rmat-16m' }, turns: { type: 'string', default: '3' } },
});
const file = graphFile(flags.graph as GraphName);
const scratch = mkdtempSync(join(tmpdir(), 'superstep-bench-'));
const pathLength = 200_000;

/** Runs a program as a user would. A script around it reads the clock, so that loading and writing are left out. */
function command(
  program: string,
  path: string,
  params: Record<string, number>,
  ...more: string[]
): Timed & { readonly whole: number } {
  const [script, output] = [join(scratch, 'timed.ts'), join(scratch, 'values.csv')];
  writeFileSync(join(scratch, 'program.ts'), readFileSync(`bench/programs/${program}.ts`));
  writeFileSync(
    script,
    `import program from './program.ts';
    export default (graph) => {
      const started = performance.now();
      const result = program(graph, ${JSON.stringify(params)});
      console.log('@@', performance.now() - started);
      return result;
    };`,
  );
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['dist/node/cli.js', 'run', script, path, '--output', output, ...more],
    { encoding: 'utf8' },
  );
  const whole = performance.now() - started;
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  const lines = readFileSync(output, 'utf8').trimEnd().split('\n').slice(1);
  const values = Float64Array.from(lines, (line) => Number(line.split(',')[1]));
  return { milliseconds: Number(/@@ ([\d.]+)/.exec(stdout + stderr)?.[1]), whole, values };
}

const path = join(scratch, 'path.txt');
writeFileSync(path, Array.from({ length: pathLength - 1 }, (_, vertex) => `${vertex} ${vertex + 1}\n`).join(''));
const byHand = loopsByHand((await readGraph(openFile(file.path))).graph);
const onGraph =
  (program: string, ...more: string[]) =>
  (): Timed =>
    command(program, file.path, { rounds: pageRankRounds, source: file.source }, ...more);
const onPath = (program: string, workers: number) => (): Timed => {
  const { whole, values } = command(program, path, { source: 0 }, '--workers', `${workers}`);
  return { milliseconds: whole, values };
};

interface Comparison {
  readonly against: string;
  readonly reference: () => Timed;
  readonly bar: number;
  readonly programs: Readonly<Record<string, () => Timed>>;
}

const comparisons: readonly Comparison[] = [
  {
    against: 'the built-in',
    reference: onGraph('pagerank-built-in'),
    bar: 2,
    programs: Object.fromEntries(
      ['numbers', 'records', 'iterate', 'joins'].map((form) => [`pagerank-${form}`, onGraph(`pagerank-${form}`)]),
    ),
  },
  ...(['shortest-paths', 'components'] as const).map((program) => ({
    against: 'the loop by hand',
    reference: () => (program === 'components' ? byHand.components() : byHand.shortestPaths(file.source)),
    bar: 2,
    programs: { [program]: onGraph(program), [`${program}, one worker`]: onGraph(program, '--workers', '1') },
  })),
  ...['shortest-paths', 'routes'].map((program) => ({
    against: 'one worker',
    reference: onPath(program, 1),
    bar: 1.2,
    programs: { [`${program} on a path, whole process`]: onPath(program, 2) },
  })),
];

/** The built-in scales its ranks to a fixed sum, and starts its rounds from other ranks than a Pregel does. */
function agree(ours: Float64Array, theirs: Float64Array, areRanks: boolean): boolean {
  if (ours.length !== theirs.length) return false;
  if (!areRanks) return ours.every((value, at) => value === theirs[at]);
  const [a, b] = [ours, theirs].map((ranks) => ranks.reduce((sum, rank) => sum + rank));
  return ours.reduce((gap, rank, at) => gap + Math.abs(rank / a - theirs[at] / b), 0) < 0.85 ** pageRankRounds;
}

const rows: string[][] = [];
for (const { against, reference, bar, programs } of comparisons) {
  const references: number[] = [];
  const times = Object.keys(programs).map((): number[] => []);
  for (let turn = 0; turn < Number(flags.turns); turn++) {
    const expected = reference();
    references.push(expected.milliseconds);
    Object.entries(programs).forEach(([name, run], at) => {
      const { milliseconds, values } = run();
      console.error(`${name}: ${formatTime(milliseconds)}`);
      times[at].push(milliseconds);
      if (agree(values, expected.values, name.startsWith('pagerank'))) return;
      console.error(`${name} disagrees with ${against}.`);
      process.exitCode = 1;
    });
  }
  Object.keys(programs).forEach((name, at) => {
    const ratio = median(times[at]) / median(references);
    const verdict = `at most ${bar}×: ${ratio <= bar ? 'met' : '**missed**'}`;
    rows.push([
      name,
      formatTime(median(times[at])),
      `${against}: ${formatTime(median(references))}`,
      `${ratio.toFixed(2)}×`,
      verdict,
    ]);
  });
}
rmSync(scratch, { recursive: true });
console.log(markdownTable([`Program (${flags.graph})`, 'Time', 'Against', 'Ratio', 'Bar'], rows));
