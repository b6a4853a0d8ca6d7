import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface Host {
  readonly url: string;
  readonly server: Server;
  stop(): void;
}

export async function listen(answer: RequestListener): Promise<Host> {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = (): void => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, server, stop };
}

/** The built app under a sub-path, with no special header. `deploy` replaces it with the build in another folder. */
export async function staticHost(): Promise<Host & { deploy(folder: string): void }> {
  let files = sirv('dist/app', { dev: true });
  const deploy = (folder: string): void => {
    files = sirv(folder, { dev: true });
  };
  const host = await listen((request, response) => {
    const [, path] = request.url?.match(/^\/course\/tools(\/.*)$/) ?? [];
    if (path) files(Object.assign(request, { url: path }), response);
    else response.writeHead(404).end();
  });
  return { ...host, deploy, url: `${host.url}course/tools/` };
}
