import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Measurement, Order } from './protocol.ts';

interface Contestant {
  readonly command: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** A command that succeeds if the contestant is installed. */
  readonly probe?: readonly string[];
}

export const python = process.env.SUPERSTEP_PYTHON ?? 'python3';
// Room for the peers' objects, and for their recursion.
const peer = (name: string): Contestant => ({
  command: [
    'sh',
    '-c',
    'ulimit -s 1000000 2>/dev/null; exec "$@"',
    'sh',
    process.execPath,
    '--max-old-space-size=16000',
    '--stack-size=200000',
    `bench/build/${name}.js`,
  ],
});
const native = (name: string): Contestant => ({
  command: [python, 'bench/contestants/native.py', name],
  env: { OMP_NUM_THREADS: '2' },
  probe: [python, '-c', `import ${name}, numpy`],
});

export const contestants = {
  Superstep: { command: [process.execPath, '--expose-gc', 'bench/build/superstep.js'] },
  'Superstep on one worker': {
    command: [process.execPath, '--expose-gc', 'bench/build/superstep.js'],
    env: { WORKERS: '1' },
  },
  'Superstep in Chromium': {
    command: [process.execPath, 'bench/build/chromium.js'],
    probe: [process.env.CHROMIUM ?? 'chromium', '--version'],
  },
  graphology: peer('graphology'),
  ngraph: peer('ngraph'),
  Cytoscape: peer('cytoscape'),
  igraph: native('igraph'),
  NetworKit: native('networkit'),
  NetworkX: native('networkx'),
  GraphX: { command: [process.execPath, 'bench/contestants/graphx.mjs'], probe: ['mvn', '--version'] },
} satisfies Record<string, Contestant>;

export type ContestantName = keyof typeof contestants;

export function isInstalled(name: ContestantName): boolean {
  const { probe }: Contestant = contestants[name];
  return !probe || spawnSync(probe[0], probe.slice(1), { stdio: 'ignore' }).status === 0;
}

const silenceLimit = 240_000;

/** Runs one process. If it fails, or measures nothing for four minutes, `failure` says so. */
export async function measure(
  name: ContestantName,
  order: Order,
): Promise<{ measurements: Measurement[]; failure?: string }> {
  const { command, env }: Contestant = contestants[name];
  const child = spawn(command[0], [...command.slice(1), JSON.stringify(order)], {
    env: { ...process.env, ...env },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stop = (): void => void process.kill(-(child.pid as number), 'SIGKILL');
  const interrupt = (): void => {
    stop();
    process.exit(130);
  };
  process.once('SIGINT', interrupt);
  const measurements: Measurement[] = [];
  let complaints = '';
  let hasTimedOut = false;
  const timer = setTimeout(() => {
    hasTimedOut = true;
    stop();
  }, silenceLimit);
  child.stderr.on('data', (chunk: Buffer) => {
    complaints += chunk;
  });
  createInterface(child.stdout).on('line', (line) => {
    if (!line.startsWith('@@ ')) return;
    measurements.push(JSON.parse(line.slice(3)) as Measurement);
    timer.refresh();
  });
  const [status] = await once(child, 'close');
  clearTimeout(timer);
  process.off('SIGINT', interrupt);
  if (status === 0) return { measurements };
  return {
    measurements,
    failure: hasTimedOut
      ? `over ${silenceLimit / 1000} s`
      : `failed: ${complaints.match(/\w*(Error|Exception)\b.*/)?.[0] ?? complaints.slice(-200)}`,
  };
}
