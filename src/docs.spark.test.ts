// The manual's examples that need Spark.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test, vi } from 'vitest';
import { build, java, javaArguments, loopbackEnvironment } from '../spark/scripts/jvm.mjs';
import { quickJvm } from './cli/spark/testing/cluster.ts';
import { blocksOf, commands, needsSpark, runShown } from './cli/testing/manual.ts';

beforeAll(() => {
  build();
  vi.stubEnv('JDK_JAVA_OPTIONS', quickJvm);
});

test.concurrent.each(commands.filter(needsSpark))('$page: $text gives what a local run does', async (shown) => {
  const locally = shown.text.replace(/ --(master|conf|output) \S+/g, '');
  const [spark, local] = await Promise.all([runShown(shown), runShown({ ...shown, text: locally })]);
  const [, output] = /--output "file:\/\/\$PWD\/(.*?)"/.exec(shown.text) ?? [];
  const parts = output && readdirSync(join(spark.place, output)).filter((name) => name.startsWith('part-'));
  const texts = parts ? parts.sort().map((name) => readFileSync(join(spark.place, output, name), 'utf8')) : [];
  const rowsOf = (text) => text.split('\n').filter((line) => line && !/^(note: |id,)/.test(line));
  expect(rowsOf(local.printed).length).toBeGreaterThan(2);
  expect([spark.printed, ...texts].flatMap(rowsOf)).toEqual(rowsOf(local.printed));
});

test.concurrent('the Scala examples give what their TypeScript twins say', async () => {
  const source = readFileSync('spark/src/main/scala/superstep/oracle/ManualExamples.scala', 'utf8');
  for (const { code } of blocksOf('docs/graphx.md', 'scala')) expect(source.replace(/^ {4}/gm, '')).toContain(code);

  const env = { ...process.env, ...loopbackEnvironment };
  const { stdout } = await promisify(execFile)(java, javaArguments('superstep.oracle.ManualExamples'), { env });
  const numbersIn = (text) => text.match(/[\d.]+|Infinity/g).map(Number);
  const said = blocksOf('docs/graphx.md', 'ts').map(({ code }) => code.split('// => ')[1]);
  expect(stdout.trim().split('\n').map(numbersIn)).toEqual(said.map(numbersIn));
});
