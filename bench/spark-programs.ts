// A user's program on Spark, beside the same program in Scala and on the local engine: see docs/spark.md.
import { createHash } from 'node:crypto';
import { cpus } from 'node:os';
import { pathToFileURL } from 'node:url';
import { readInput } from '../src/cli/input.ts';
import { Driver } from '../src/cli/spark/driver.ts';
import { runJob } from '../src/cli/spark/job.ts';
import { launchOf } from '../src/cli/spark/launch.ts';
import { type Planner, plannerOf } from '../src/cli/spark/plan.ts';
import { sparkJobOf } from '../src/cli/spark/request.ts';
import { writeCsv } from '../src/formats/write/csv.ts';
import type { JobResult, Program } from '../src/workers/job.ts';
import { createNodeCluster } from '../src/workers/node/cluster.ts';
import { type GraphName, graphFile } from './graphs.ts';

/** By the name of the same program in ScalaPrograms.scala. */
const scripts = {
  Distances: `import { definePregel } from 'superstep';
export default definePregel((params) => ({
  init: (id) => (id === params.source ? 0 : Infinity),
  initialMsg: Infinity,
  activeDirection: 'out',
  vprog: (id, distance, msg) => Math.min(distance, msg),
  sendMsg: (t) => {
    if (t.srcAttr + t.attr < t.dstAttr) t.sendToDst(t.srcAttr + t.attr);
  },
  mergeMsg: 'min',
}));`,
  Routes: `import { definePregel } from 'superstep';
const none = { distance: Infinity, via: -1 };
const better = (a, b) => (b.distance < a.distance || (b.distance === a.distance && b.via < a.via) ? b : a);
export default definePregel((params) => ({
  init: (id) => (id === params.source ? { distance: 0, via: -1 } : none),
  initialMsg: none,
  activeDirection: 'out',
  vprog: (id, route, msg) => better(route, msg),
  sendMsg: (t) => {
    const distance = t.srcAttr.distance + t.attr;
    if (distance < t.dstAttr.distance) t.sendToDst({ distance, via: t.srcId });
  },
  mergeMsg: better,
}));`,
};

interface Measure {
  readonly cpuSeconds: number;
  readonly answer: string;
}

const threads = 2;
const repeats = 3;
const graph = graphFile((process.argv[2] ?? 'rmat-1m-weighted') as GraphName);

function digestOf({ columns, rowCount }: Pick<JobResult, 'columns' | 'rowCount'>): string {
  return createHash('sha256')
    .update([...writeCsv(columns, rowCount)].join(''))
    .digest('hex');
}

/** The first runs also warm up the compilers. */
async function leastOf(measure: () => Promise<Measure>): Promise<Measure> {
  const all: Measure[] = [];
  for (let i = 0; i < repeats; i++) all.push(await measure());
  return all.reduce((a, b) => (b.cpuSeconds < a.cpuSeconds ? b : a));
}

async function locally(program: Program): Promise<Measure> {
  const before = process.cpuUsage();
  const cluster = createNodeCluster(threads, pathToFileURL('dist/node/engine-worker.js'));
  try {
    const result = await cluster.run({ graph: (await readInput(graph.path, {})).graph, program });
    const { user, system } = process.cpuUsage(before);
    return { cpuSeconds: (user + system) / 1e6, answer: digestOf(result) };
  } finally {
    cluster.dispose();
  }
}

const degrees = await sparkJobOf('degrees', graph.path, {});
const driver = new Driver(await launchOf(`local[${threads}]`, [], () => console.error('Building the Spark module')));

async function onSpark(planner: Planner): Promise<Measure> {
  const result = await runJob(driver, { ...degrees, planner });
  return { cpuSeconds: result.driverCpuSeconds, answer: digestOf(result) };
}

try {
  console.log(`${graph.numVertices} vertices, ${graph.numEdges} edges; ${threads} threads on ${cpus()[0].model}.`);
  console.log(`CPU seconds from the file to the result, the least of ${repeats} runs in one process.\n`);
  console.log(
    '| Program | Spark, JavaScript | Spark, Scala | JavaScript ÷ Scala | Local engine |\n|---|---|---|---|---|',
  );
  for (const [name, source] of Object.entries(scripts)) {
    const program: Program = {
      kind: 'script',
      source,
      filename: `${name}.ts`,
      params: { source: String(graph.source) },
    };
    const planner = plannerOf(program, false);
    const inScala: Planner['plan'] = (...found) => ({
      ...planner.plan(...found),
      algorithm: `superstep.bench.${name}`,
      params: { source: graph.source },
    });
    const script = await leastOf(() => onSpark(planner));
    const scala = await leastOf(() => onSpark({ ...planner, plan: inScala }));
    const local = await leastOf(() => locally(program));
    if (script.answer !== local.answer || scala.answer !== local.answer)
      throw new Error(`The answers of ${name} differ.`);
    const figures = [script.cpuSeconds, scala.cpuSeconds, script.cpuSeconds / scala.cpuSeconds, local.cpuSeconds];
    console.log(`| ${name} | ${figures.map((figure) => figure.toFixed(1)).join(' | ')} |`);
  }
  const reading = await leastOf(() => onSpark(degrees.planner));
  console.log(
    `\nOf Spark's time, ${reading.cpuSeconds.toFixed(1)} s is what reading the graph and counting degrees takes.`,
  );
} finally {
  await driver.stop();
}
