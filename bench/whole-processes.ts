// From an unsorted file to a file of ranks, timed from outside: the command beside a script on pyarrow and SciPy.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { measure, python } from './contestants.ts';
import { graphFile } from './graphs.ts';
import { type Measurement, median, pageRankRounds } from './protocol.ts';
import { formatTime, markdownTable } from './results.ts';

interface UserFile {
  /** `user-files.py` tells from it what to write. */
  readonly name: string;
  readonly numEdges: number;
  /** The least speed-up that is wanted, where there is a target. */
  readonly bar?: number;
}

const files: readonly UserFile[] = [
  { name: 'integers-16m.csv', numEdges: 2 ** 24, bar: 2 },
  { name: 'names-4m.csv', numEdges: 2 ** 22, bar: 1 },
  { name: 'names-4m.parquet', numEdges: 2 ** 22, bar: 1 },
  { name: 'long-ids-4m.csv', numEdges: 2 ** 22, bar: 1 },
  { name: 'long-ids-4m.parquet', numEdges: 2 ** 22, bar: 1 },
  { name: 'names-4m-wide.csv', numEdges: 2 ** 22 },
  { name: 'names-4m.csv.gz', numEdges: 2 ** 22 },
  { name: 'names-4m-zstd.parquet', numEdges: 2 ** 22 },
];

const turns = 3;
const pathOf = ({ name }: UserFile): string => `bench/data/${name}`;

/** `chosen` is `all`, or the files' names between commas. */
export async function compareWholeProcesses(
  chosen: string,
  scratch: string,
): Promise<{ table?: string; disagreements: string[] }> {
  const wanted = files.filter(({ name }) => chosen === 'all' || chosen.split(',').includes(name));
  const disagreements: string[] = [];
  if (wanted.length === 0) return { disagreements };
  if (spawnSync(python, ['-c', 'import pyarrow, scipy']).status !== 0)
    return { table: 'Whole processes: pyarrow or SciPy is missing.\n', disagreements };
  writeMissing(wanted);

  const [ourRanks, theirRanks] = [join(scratch, 'ours.csv'), join(scratch, 'theirs.csv')];
  const rows: string[][] = [];
  for (const file of wanted) {
    console.error(file.name);
    const ours: Measurement[] = [];
    const theirs: Measurement[] = [];
    const params = ['--param', `iterations=${pageRankRounds}`, '--param', 'convention=probability'];
    for (let turn = 0; turn < turns; turn++) {
      ours.push(
        ...timed(
          process.execPath,
          'dist/node/cli.js',
          'run',
          'pagerank',
          pathOf(file),
          ...params,
          '--output',
          ourRanks,
        ),
      );
      theirs.push(
        ...timed(python, 'bench/contestants/arrow_pagerank.py', pathOf(file), theirRanks, `${pageRankRounds}`),
      );
    }
    ours.push(...(await loadingAndComputing(file, scratch)));
    const gap = gapBetween(ranksIn(ourRanks), ranksIn(theirRanks));
    if (!(gap < 1e-9)) disagreements.push(`${file.name}: the ranks differ from SciPy's by ${gap} in all.`);

    const speedUp = timeOf(theirs, 'process') / timeOf(ours, 'process');
    const verdict = file.bar ? `at least ${file.bar}×: ${speedUp >= file.bar ? 'met' : '**missed**'}` : '';
    rows.push([file.name, cellOf(ours), cellOf(theirs), `${speedUp.toFixed(2)}×`, verdict]);
  }
  const header = [
    'File',
    'Superstep (loading, computing)',
    'pyarrow and SciPy (loading, computing)',
    'Speed-up',
    'Bar',
  ];
  return { table: markdownTable(header, rows), disagreements };
}

function writeMissing(wanted: readonly UserFile[]): void {
  const missing = wanted.filter((file) => !existsSync(pathOf(file)));
  for (const count of new Set(missing.map(({ numEdges }) => numEdges))) {
    const paths = missing.filter(({ numEdges }) => numEdges === count).map(pathOf);
    execFileSync(python, ['bench/user-files.py', graphFile('rmat-16m').path, `${count}`, ...paths]);
  }
}

/** The time of the whole process, and whatever it measured itself. */
function timed(command: string, ...args: string[]): Measurement[] {
  const started = performance.now();
  const printed = execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });
  const samples = [performance.now() - started];
  const own = printed.split('\n').filter((line) => line.startsWith('@@ '));
  return [{ task: 'process', samples }, ...own.map((line) => JSON.parse(line.slice(3)) as Measurement)];
}

/** The command does not time its parts, so one more process runs the same code and does. */
async function loadingAndComputing(file: UserFile, answers: string): Promise<Measurement[]> {
  const graph = { path: pathOf(file), numVertices: 0, numEdges: file.numEdges, source: 0, weighted: false };
  const order = { ...graph, tasks: ['pagerank'], repeats: 1, budget: 1000, answers, tolerance: 0, warmUp: '' };
  const { measurements, failure } = await measure('Superstep', order);
  if (failure) throw new Error(`${file.name}: Superstep ${failure}`);
  return measurements;
}

function timeOf(measurements: readonly Measurement[], wanted: string): number {
  return median(measurements.flatMap(({ task, samples }) => (task === wanted ? samples : [])));
}

function cellOf(measurements: readonly Measurement[]): string {
  const [whole, load, compute] = ['process', 'load', 'pagerank'].map((task) => formatTime(timeOf(measurements, task)));
  return `${whole} (${load}, ${compute})`;
}

function ranksIn(path: string): Map<string, number> {
  const lines = readFileSync(path, 'utf8').replaceAll('"', '').trimEnd().split('\n').slice(1);
  return new Map(lines.map((line) => line.split(',')).map(([id, rank]) => [id, Number(rank)]));
}

/** NaN unless both have the same ids. */
function gapBetween(ours: ReadonlyMap<string, number>, theirs: ReadonlyMap<string, number>): number {
  let gap = ours.size === theirs.size ? 0 : Number.NaN;
  for (const [id, rank] of ours) gap += Math.abs(rank - (theirs.get(id) ?? Number.NaN));
  return gap;
}
