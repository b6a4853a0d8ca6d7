import { Cluster } from '../cluster.ts';
import type { SpawnWorker, WorkerReport } from '../protocol.ts';
import workerPath from './engine-worker.ts?worker&url';

const maxWorkers = 4;

// A worker that starts from a blob inherits the page's content security policy. A worker that starts from a URL would
// need the host to send that policy as a header.
const starter = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerPath, import.meta.url).href)};`], { type: 'text/javascript' }),
);

const spawn: SpawnWorker = (onReport, onDeath) => {
  const worker = new Worker(starter, { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<WorkerReport>) => onReport(data);
  worker.onerror = (event) => onDeath(event.message || 'it could not be loaded.');
  worker.onmessageerror = () => onDeath('its report could not be read, most likely for lack of memory.');
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
};

/** Workers can share memory only on a cross-origin isolated page. Elsewhere one worker owns all partitions. */
export function createBrowserCluster(): Cluster {
  return new Cluster(spawn, crossOriginIsolated ? Math.min(maxWorkers, Math.max(2, navigator.hardwareConcurrency)) : 1);
}
