import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { defaultPartitionCount } from '../../engine/partitioning/defaults.ts';
import { Cluster } from '../cluster.ts';
import type { SpawnWorker } from '../protocol.ts';

/** A worker inherits Node's flags, and could not start from a file with the one that `node --eval` takes for modules. */
const execArgv = process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined;

/** `entry` is the built engine worker. */
function spawnThreads(entry: URL): SpawnWorker {
  return (onReport, onDeath) => {
    // Standard output carries the result, so whatever a script's packages print goes to standard error.
    const worker = new Worker(entry, { stdout: true, execArgv });
    worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    worker.on('message', onReport);
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`it exited with status ${code}.`));
    return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
  };
}

/** A worker for each core, but none that would have no partition. */
export function defaultWorkerCount(partitions = defaultPartitionCount(0)): number {
  return Math.min(availableParallelism(), partitions);
}

export function createNodeCluster(size: number, entry: URL): Cluster {
  return new Cluster(spawnThreads(entry), size);
}
