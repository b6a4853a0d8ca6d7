import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { differences } from './testing/answers.ts';
import { goldenFolder, goldenNames, readGoldenFile, sparkModule } from './testing/golden-files.ts';
import { replay } from './testing/replay.ts';

const liveFolder = mkdtempSync(join(tmpdir(), 'superstep-oracle-'));

// A first run also downloads Spark and compiles the module.
beforeAll(async () => {
  await promisify(execFile)(process.execPath, [join(sparkModule, 'scripts/record.mjs'), liveFolder]).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
}, 20 * 60_000);
afterAll(() => rmSync(liveFolder, { recursive: true }));

replay((name) => readGoldenFile(liveFolder, name));

describe('the golden files are current (if not, run npm run spark:record)', () => {
  test('they are the files that Spark writes', () => {
    expect(readdirSync(goldenFolder).sort()).toEqual(readdirSync(liveFolder).sort());
  });

  test.each(goldenNames)('%s', (name) => {
    const [golden, live] = [readGoldenFile(goldenFolder, name), readGoldenFile(liveFolder, name)];
    for (const section of ['input', 'answers', 'traps']) {
      expect(Object.keys(golden[section])).toEqual(Object.keys(live[section]));
      const changes = Object.keys(live[section]).flatMap((key) =>
        differences(golden[section][key], live[section][key], key),
      );
      expect(changes).toEqual([]);
    }
  });
});
