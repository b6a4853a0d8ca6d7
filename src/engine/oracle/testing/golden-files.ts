import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Answer } from './answers.ts';

/** One recorded file: a graph, the answers that we must give, and Spark's answers where we differ on purpose. */
export type GoldenFile = Readonly<Record<'input' | 'answers' | 'traps', Readonly<Record<string, Answer>>>>;

export const sparkModule = fileURLToPath(new URL('../../../../spark', import.meta.url));
export const goldenFolder = join(sparkModule, 'golden');
export const goldenNames = ['small', 'signed', 'long', 'generated'] as const;
export type GoldenName = (typeof goldenNames)[number];

export function readGoldenFile(folder: string, name: GoldenName): GoldenFile {
  return JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
}
