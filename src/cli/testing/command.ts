import { execFile, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, onTestFinished, vi } from 'vitest';

export const command = fileURLToPath(new URL('../../../dist/node/cli.js', import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), 'superstep-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file where the command runs, and returns its name. */
export function file(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return name;
}

export function superstep(args: string[], input = ''): Promise<{ status: number; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [command, ...args],
      { cwd: folder, maxBuffer: 2 ** 28 },
      (_error, stdout, stderr) => resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** Starts a command that does not end by itself, for the length of a test. The result gives what it has said so far. */
export function start(args: string[], executable = [process.execPath, command]): () => string {
  const child = spawn(executable[0], [...executable.slice(1), ...args], { cwd: folder });
  onTestFinished(() => void child.kill());
  let said = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      said += text;
    });
  }
  return () => said;
}

/** Serves the app for the length of a test, and gives its URL. */
export async function serving(args: string[], executable?: string[]): Promise<string> {
  const said = start([...args, '--port', '0'], executable);
  await vi.waitUntil(said, 60_000);
  const [, url] = /^Superstep is at (http:\/\/127\.0\.0\.1:\d+\/)/.exec(said()) ?? [];
  if (!url) throw new Error(said());
  return url;
}

/** The numeric `id,value` rows of a run that must succeed. */
export async function valuesOf(args: string[]): Promise<Map<number, number>> {
  const { status, stdout, stderr } = await superstep(['run', ...args]);
  if (status !== 0) throw new Error(stderr);
  return new Map(
    stdout
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number)),
  );
}

export function corpus(path: string): string {
  return fileURLToPath(new URL(`../../../../shared/data/${path}`, import.meta.url));
}
