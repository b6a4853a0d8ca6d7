import { parentPort, workerData } from 'node:worker_threads';
import { readShare } from '../formats/read/tables/read-share.ts';
import type { ShareOrder } from '../formats/read/tables/share.ts';
import { diskFile } from './disk-file.ts';

const { path, size, order } = workerData as { path: string; size: number; order: ShareOrder };
const share = await readShare(diskFile(path, size), order);
const cells = share ? [share.texts, ...share.others.flat()].flatMap(({ bytes, spans }) => [bytes, spans]) : [];
const arrays = share ? [...share.ends, ...share.weights, share.longs, ...cells] : [];
parentPort?.postMessage(
  share,
  arrays.map(({ buffer }) => buffer as ArrayBuffer),
);
