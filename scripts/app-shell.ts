// What the built app needs on any host, a static one included: its content security policy, and its offline copy.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

// The engine's workers start from a blob so that they inherit this. They compile scripts, which takes `unsafe-eval`.
const policy = [
  "default-src 'self'",
  "script-src 'self' 'unsafe-eval' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "media-src 'self' blob:",
  "connect-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export const appShell: Plugin = {
  name: 'app-shell',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace('<meta name="viewport"', `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n    $&`),
  writeBundle({ dir = '' }) {
    const files = readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => statSync(join(dir, file)).isFile() && file !== 'offline.js')
      .sort();
    const version = files
      .reduce((hash, file) => hash.update(readFileSync(join(dir, file))), createHash('sha256'))
      .digest('hex');
    const build = { version: version.slice(0, 16), files: ['./', ...files.map((file) => file.replaceAll('\\', '/'))] };
    const worker = readFileSync(new URL('offline-worker.js', import.meta.url), 'utf8');
    writeFileSync(join(dir, 'offline.js'), `const build = ${JSON.stringify(build)};\n${worker}`);
  },
};
