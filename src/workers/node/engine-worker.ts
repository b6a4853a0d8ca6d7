import { parentPort } from 'node:worker_threads';
import { EngineHost } from '../engine-host.ts';
import type { RunRequest } from '../protocol.ts';
import { resolveImport } from './resolve-import.ts';

const host = new EngineHost((report) => parentPort?.postMessage(report), resolveImport);
parentPort?.on('message', (request: RunRequest) => host.run(request));
