// The manual's pages and code blocks, and a way to run its commands as written.
import { cpSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from './command.ts';
import { runPipeline } from './pipeline.ts';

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
  ['README.md', 'CONTRIBUTING.md', ...docs].map((path) => [path, readFileSync(path, 'utf8').replaceAll('\r\n', '\n')]),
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
  cpSync('public/datasets', join(place, 'public/datasets'), { recursive: true });
  for (const { code } of blocksOf(page, 'ts')) {
    const [, name] = /^\/\/ ([\w-]+\.ts)\n/.exec(code) ?? [];
    if (name) writeFileSync(join(place, name), code);
  }
  const { printed, failed } = await runPipeline(text, place);
  if (failed !== (output?.includes('error: ') ?? false))
    throw new Error(`${text} ${failed ? 'failed' : 'should have failed'}:\n${printed}`);
  return { printed, place };
}
