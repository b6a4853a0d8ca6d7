import { EngineHost } from '../engine-host.ts';
import type { RunRequest } from '../protocol.ts';

const host = new EngineHost((report) => self.postMessage(report));
self.onmessage = ({ data }: MessageEvent<RunRequest>) => host.run(data);
