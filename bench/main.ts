// npm run bench -- [--graphs a,b] [--peers a,b] [--tasks a,b] [--files a,b|all]. Prints Markdown, and fails if an answer
// disagrees. `--files` chooses among the comparisons of whole processes, and leaves out the graphs unless it names some.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { openFile } from '../src/cli/input.ts';
import { readGraph } from '../src/formats/read/read-graph.ts';
import { disagreement, readAnswer, toleranceForRounds } from './answers.ts';
import { barsTable } from './bars.ts';
import { type ContestantName, isInstalled, measure } from './contestants.ts';
import { type GraphName, graphFile } from './graphs.ts';
import { plan } from './plan.ts';
import type { Order } from './protocol.ts';
import { fileToPageRank, Results } from './results.ts';
import { compareWholeProcesses } from './whole-processes.ts';

const { values: flags } = parseArgs({
  options: {
    graphs: { type: 'string' },
    peers: { type: 'string' },
    tasks: { type: 'string' },
    files: { type: 'string' },
  },
});
const isChosen = (list: string | undefined, name: string): boolean =>
  list === undefined ||
  list.split(',').some((item) => name.startsWith(item) && (list === flags.peers || item === name));

const results = new Results();
const disagreements: string[] = [];
const scratch = mkdtempSync(join(tmpdir(), 'superstep-bench-'));
/** From file to answer is timed in fresh processes: three, or one where that takes long. */
const coldRuns = { count: 3, unlessLongerThan: 15_000 };

/** Runs a contestant's tasks, in a new process after each one that fails. Returns those that finished. */
async function enter(graph: GraphName, name: ContestantName, order: Order): Promise<string[]> {
  const finished: string[] = [];
  for (let { tasks } = order; tasks.length > 0; ) {
    const { measurements, failure } = await measure(name, { ...order, tasks });
    const found = new Map(measurements.map(({ task, samples }) => [task, samples]));
    const [load, pageRank] = [found.get('load'), found.get('pagerank')];
    if (load && pageRank) results.add(graph, fileToPageRank, name, [load[0] + pageRank[0]]);
    for (const [task, samples] of found)
      if (order.repeats > 1 || task === 'load' || task === 'peak') results.add(graph, task, name, samples);
    finished.push(...tasks.filter((task) => found.has(task)));
    const [failed, ...rest] = tasks.filter((task) => !found.has(task));
    if (failed) results.add(graph, failed, name, failure ?? 'no result');
    tasks = load ? rest : [];
  }
  return finished;
}

for (const [graph, entries] of Object.entries(plan) as [GraphName, Record<ContestantName, string[]>][]) {
  if (!isChosen(flags.graphs ?? (flags.files && ''), graph)) continue;
  const file = graphFile(graph);
  const data = (await readGraph(openFile(file.path))).graph;
  const tolerance = 'graphology' in entries ? toleranceForRounds(data) : 0;
  const warmUp = resolve(graphFile(file.numEdges > 2 ** 20 ? 'rmat-1m' : 'rmat-32k').path);
  for (const [name, planned] of Object.entries(entries) as [ContestantName, string[]][]) {
    const tasks = planned.filter((task) => isChosen(flags.tasks, task));
    if (tasks.length === 0 || (name !== 'Superstep' && !isChosen(flags.peers, name))) continue;
    if (!isInstalled(name)) {
      for (const task of tasks) results.add(graph, task, name, 'missing');
      continue;
    }
    console.error(`${graph}: ${name}`);
    const answers = join(scratch, graph, name);
    mkdirSync(answers, { recursive: true });
    const order = { ...file, path: resolve(file.path), tasks, repeats: 7, budget: 8000, answers, tolerance, warmUp };
    const finished = await enter(graph, name, order);
    const isQuick = name !== 'GraphX' && results.median(graph, fileToPageRank, name) < coldRuns.unlessLongerThan;
    for (let run = 1; isQuick && run < coldRuns.count; run++)
      await enter(graph, name, { ...order, tasks: ['pagerank'], repeats: 1 });
    if (name === 'Superstep' && finished.length < tasks.length)
      disagreements.push(`${graph}: Superstep did not finish every task.`);
    for (const task of name === 'Superstep' ? [] : finished) {
      const found = disagreement(
        task,
        name,
        readAnswer(join(scratch, graph, 'Superstep'), task),
        readAnswer(answers, task),
        data,
      );
      if (found) disagreements.push(`${graph}, ${task}: ${name} has ${found}.`);
    }
  }
}
const wholeProcesses = await compareWholeProcesses(
  flags.files ?? (Object.keys(flags).length > 0 ? '' : 'all'),
  scratch,
);
disagreements.push(...wholeProcesses.disagreements);
rmSync(scratch, { recursive: true });

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}.\n`,
);
if (wholeProcesses.table) console.log(wholeProcesses.table);
if (results.tables()) console.log(`${barsTable(results)}\n${results.tables()}`);
console.log(disagreements.join('\n') || 'All answers agree.');
process.exitCode = disagreements.length > 0 ? 1 : 0;
