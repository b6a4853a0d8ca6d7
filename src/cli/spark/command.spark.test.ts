// The command by itself, with only Java and Maven.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { beforeAll, expect, test, vi } from 'vitest';
import { build } from '../../../spark/scripts/jvm.mjs';
import { command, superstep } from '../testing/command.ts';
import { processes, quickJvm } from './testing/cluster.ts';
import { changed, numbered } from './testing/inputs.ts';

const name = randomUUID();
const local = ['--master', 'local[2]', '--conf', `spark.app.name=${name}`];
const leftBehind = () => processes().filter((running) => running.command.includes(name));

beforeAll(() => {
  build();
  vi.stubEnv('JDK_JAVA_OPTIONS', quickJvm);
});

test('an error in user code is one line with its place, and no process is left', async () => {
  const script = changed('slip.ts', `init(id) {\n  if (id === 40) throw new Error('not this one');\n  return 0;\n}`);
  const { status, stdout, stderr } = await superstep(['run', script, numbered, ...local]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.replace(/^note: .*\n/gm, '')).toBe(
    `error: ${script}, line 5: init failed on vertex 40: not this one\n`,
  );
  expect(leftBehind()).toEqual([]);
});

test('the driver ends when the command is killed', async () => {
  const endless = changed('endless.ts', `sendMsg(t) { console.log('running'); t.sendToDst(1); }`);
  const child = spawn(process.execPath, [command, 'run', endless, numbered, ...local]);
  let said = '';
  child.stderr.on('data', (text) => {
    said += text;
  });
  try {
    await vi.waitFor(() => expect(said).toContain('running'), 100_000);
    expect(leftBehind().length).toBe(2);
  } finally {
    child.kill('SIGKILL');
  }
  await vi.waitFor(() => expect(leftBehind()).toEqual([]), { timeout: 60_000, interval: 500 });
});

test('an unreachable master gets one message', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const master = `spark://127.0.0.1:${server.address().port}`;
  await once(server.close(), 'close');
  expect(await superstep(['run', 'pagerank', numbered, ...local, '--master', master])).toEqual({
    status: 1,
    stdout: '',
    stderr: `error: Cannot reach the Spark master ${master}: nothing listens there.\n`,
  });
  expect(leftBehind()).toEqual([]);
});
