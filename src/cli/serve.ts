import { existsSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { messageOf, SuperstepError } from '../engine/errors.ts';
import type { InputFile } from '../formats/read/read-options.ts';
import { defaultPort, readOptionsOf, type ServeFlags } from './flags.ts';
import { openFile } from './input.ts';
import { standardStream } from './paths.ts';

const loopback = '127.0.0.1';

const headers = {
  // Cross-origin isolation, which lets the workers share memory.
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
};

/** Serves the built app, and the files named on the command line, to this machine only. */
export async function serve(path: string | undefined, flags: ServeFlags): Promise<void> {
  const files = new Map<string, InputFile>();
  const offer = (url: string, file: string): { name: string; url: string } => {
    files.set(`/${url}`, openFile(file));
    return { name: basename(file), url };
  };
  const opened = path !== undefined && {
    ...offer('opened/graph', path),
    options: readOptionsOf(flags),
    vertices: flags.vertices === undefined ? undefined : offer('opened/vertices', flags.vertices),
  };
  // The app reopens the work that it saved on a file only for as long as the file is unchanged.
  const changedAt = (file: string): number | undefined =>
    file === standardStream ? performance.timeOrigin : existsSync(file) ? statSync(file).mtimeMs : undefined;
  const describeOpened = (): object | null =>
    opened ? { ...opened, changedAt: [path, flags.vertices].map((file) => file && changedAt(file)) } : null;

  const appFolder = fileURLToPath(new URL('../app', import.meta.url));
  if (!existsSync(appFolder)) throw new SuperstepError('The app has not been built. Run: npm run build');
  const serveApp = sirv(appFolder, { dev: true, etag: true });

  const server = createServer((request: IncomingMessage, response: ServerResponse) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const [route] = (request.url ?? '/').split('?');
    const file = files.get(route);
    // A web page could point a host name of its own at this address and read the user's file (DNS rebinding).
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(request.headers.host ?? ''))
      response.writeHead(403).end('Unknown host.');
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (route === '/opened.json')
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(describeOpened()));
    else if (file) sendFile(file, response);
    else serveApp(request, response);
  });
  const port = await listen(server, flags.port);
  process.stdout.write(`Superstep is at http://${loopback}:${port}/ (Ctrl+C stops it)\n`);
}

function sendFile(file: InputFile, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'application/octet-stream' });
  // A failure ends the response early, and the app reports that.
  pipeline(Readable.from(file.chunks()), response).catch(() => response.destroy());
}

/** If the user named no port and the default is taken, any free port is used. */
function listen(server: Server, chosen: number | undefined): Promise<number> {
  return new Promise((resolve, reject) => {
    server.on('listening', () => resolve((server.address() as AddressInfo).port));
    server.on('error', (error: NodeJS.ErrnoException) => {
      const isTaken = error.code === 'EADDRINUSE';
      if (isTaken && chosen === undefined) server.listen(0, loopback);
      else
        reject(
          new SuperstepError(
            `Cannot listen on port ${chosen ?? defaultPort}: ${isTaken ? 'it is in use.' : messageOf(error)}`,
          ),
        );
    });
    server.listen(chosen ?? defaultPort, loopback);
  });
}
