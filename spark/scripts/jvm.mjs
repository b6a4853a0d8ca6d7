// Builds the module when its sources have changed, and runs one of its main classes beside Spark's jars.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const moduleRoot = fileURLToPath(new URL('..', import.meta.url));
const target = join(moduleRoot, 'target');

// Spark reaches into these packages, and its own launcher opens them likewise.
const opens = ['java.lang', 'java.lang.invoke', 'java.nio', 'java.util', 'java.util.concurrent', 'sun.nio.ch'].map(
  (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
);

function run(command, args) {
  const env = { ...process.env, SPARK_LOCAL_IP: '127.0.0.1', SPARK_LOCAL_HOSTNAME: 'localhost' };
  const { error, status, signal } = spawnSync(command, args, { cwd: moduleRoot, env, stdio: 'inherit' });
  if (error?.code === 'ENOENT') throw new Error(`${command} was not found. Spark needs Java 17 and Maven.`);
  if (status !== 0) throw error ?? new Error(`${command} ended with ${signal ?? `status ${status}`}.`);
}

function hashOfSources() {
  const sources = readdirSync(join(moduleRoot, 'src'), { recursive: true }).map((name) => join('src', name));
  const hash = createHash('sha256');
  for (const name of ['pom.xml', ...sources.sort()]) {
    const path = join(moduleRoot, name);
    if (statSync(path).isFile()) hash.update(name).update(readFileSync(path));
  }
  return hash.digest('hex');
}

function build() {
  const [stamp, hash] = [join(target, 'sources.sha256'), hashOfSources()];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  rmSync(target, { recursive: true, force: true });
  run('mvn', ['--batch-mode', '--quiet', '-Dstyle.color=never', 'compile']);
  writeFileSync(stamp, hash);
}

export function runMain(mainClass, args, jvmOptions = []) {
  build();
  const classpath = [join(target, 'classes'), readFileSync(join(target, 'classpath.txt'), 'utf8')].join(delimiter);
  const logging = '-Dlog4j2.configurationFile=classpath:superstep-log4j2.properties';
  run('java', [...opens, logging, ...jvmOptions, '-cp', classpath, mainClass, ...args]);
}
