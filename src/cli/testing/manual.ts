// The manual's pages and code blocks, and a shell in which its commands run as written.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { command, folder } from './command.ts';

export interface Block {
  readonly page: string;
  readonly line: number;
  readonly language: string;
  readonly code: string;
}

export interface ShownCommand {
  readonly page: string;
  readonly text: string;
  /** What a `console` block shows under it. */
  readonly output?: string;
}

const docs = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []));

export const pages = new Map(
  ['README.md', 'CONTRIBUTING.md', ...docs].map((path) => [path, readFileSync(path, 'utf8')]),
);

export const blocks: Block[] = [...pages].flatMap(([page, text]) =>
  Array.from(text.matchAll(/^( *)```(.*)\n([\s\S]*?)^\1```/gm), ({ 1: indent, 2: language, 3: code, index }) => ({
    page,
    line: text.slice(0, index).split('\n').length,
    language,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  })),
);

export const blocksOf = (page: string, language: string): Block[] =>
  blocks.filter((block) => block.page === page && block.language === language);

/** An `sh` block has a command a line. In a `console` block, a command follows `$` and its output follows it. */
export const commands: ShownCommand[] = blocks.flatMap(({ page, language, code }) => {
  const joined = code.replace(/ \\\n +/g, ' ');
  if (language === 'console')
    return Array.from(joined.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm), ([, text, output]) => ({
      page,
      text,
      output,
    }));
  const lines = language === 'sh' ? joined.split('\n').map((line) => line.replace(/(^|\s+)#.*/, '')) : [];
  return lines.filter(Boolean).map((text) => ({ page, text }));
});

export const needsSpark = ({ text }: ShownCommand): boolean => text.includes("--master 'local[");

/**
 * Runs a command in a new folder that holds the bundled datasets and the page's scripts, which are the blocks that start
 * with a file's name. A failure of `superstep` rejects, wherever it stands in a pipe, unless the page shows an error.
 */
export async function runShown({ page, text, output }: ShownCommand): Promise<{ printed: string; place: string }> {
  const place = mkdtempSync(join(folder, 'page-'));
  symlinkSync(resolve('public'), join(place, 'public'));
  for (const { code } of blocksOf(page, 'ts')) {
    const [, name] = /^\/\/ ([\w-]+\.ts)\n/.exec(code) ?? [];
    if (name) writeFileSync(join(place, name), code);
  }
  mkdirSync(join(place, 'bin'));
  symlinkSync(command, join(place, 'bin/superstep'));
  const env = { ...process.env, PATH: join(place, 'bin') + delimiter + process.env.PATH };
  const script = `exec 2>&1\n${output?.includes('error: ') ? '! ' : ''}${text}`;
  const { stdout } = await promisify(execFile)('bash', ['-o', 'pipefail', '-c', script], { cwd: place, env }).catch(
    (error) => Promise.reject(new Error(`${error.message}${error.stdout}`)),
  );
  return { printed: stdout, place };
}
