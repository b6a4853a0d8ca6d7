import { EngineHost } from '../engine-host.ts';
import type { RunRequest } from '../protocol.ts';
import { removeHostInterfaces } from './sandbox.ts';

const host = new EngineHost(self.postMessage.bind(self));
self.addEventListener('message', ({ data }: MessageEvent<RunRequest>) => host.run(data));
removeHostInterfaces();
