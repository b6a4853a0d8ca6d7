// Builds the module when its sources have changed, and runs one of its main classes beside Spark's jars.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Right from here, and from a bundle in dist/node or bench/build.
export const moduleRoot = fileURLToPath(new URL('../../spark/', import.meta.url));

export const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';

export const loopbackEnvironment = { SPARK_LOCAL_IP: '127.0.0.1', SPARK_LOCAL_HOSTNAME: 'localhost' };

/** Spark reaches into these packages, and its own launcher opens them likewise. */
export const sparkJvmOptions = [
  ...['lang', 'lang.invoke', 'lang.reflect', 'io', 'net', 'nio', 'util', 'util.concurrent', 'util.concurrent.atomic']
    .map((name) => `java.${name}`)
    .concat('jdk.internal.ref', 'sun.nio.ch', 'sun.nio.cs', 'sun.util.calendar')
    .map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
  '-Dio.netty.tryReflectionSetAccessible=true',
];

const isCheckout = existsSync(join(moduleRoot, 'golden'));

/** An installed package may be read-only, and is replaced on each update. */
function buildsFolder() {
  if (isCheckout) return join(moduleRoot, 'target');
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'superstep', 'spark');
}

function hashOfSources() {
  const sources = readdirSync(join(moduleRoot, 'src'), { recursive: true }).map((name) => join('src', name));
  const hash = createHash('sha256');
  for (const name of ['pom.xml', ...sources.sort()]) {
    const path = join(moduleRoot, name);
    if (statSync(path).isFile()) hash.update(name).update(readFileSync(path));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Nothing unless every jar is there: Maven's own repository may have been emptied since. */
function jarsIn(folder) {
  const jar = join(folder, 'superstep-spark.jar');
  if (!existsSync(jar)) return undefined;
  const listed = (name) => readFileSync(join(folder, `${name}.classpath`), 'utf8').split(delimiter);
  const jars = { jar, sparkJars: listed('spark'), engineJars: listed('engine') };
  return [...jars.sparkJars, ...jars.engineJars].every((path) => existsSync(path)) ? jars : undefined;
}

function compileInto(folder) {
  const args = ['--batch-mode', '--quiet', `-Dsuperstep.target=${folder}`, 'compile', 'jar:jar'];
  const { error, status, stdout, stderr } = spawnSync('mvn', args, { cwd: moduleRoot, encoding: 'utf8' });
  if (error?.code === 'ENOENT') throw new Error('Maven (mvn) was not found. It builds the Spark module, once.');
  if (status === 0) return;
  if (error) throw error;
  const lines = (stdout + stderr).split('\n').filter((line) => !/^\s+at |^\S*\s*$/.test(line));
  throw new Error(`Maven could not build the Spark module:\n${lines.slice(0, 30).join('\n')}`);
}

/** Returns the module's jar, Spark's jars and the JavaScript engine's. `onStart` is called if there is work to do. */
export function build(onStart) {
  const [builds, hash] = [buildsFolder(), hashOfSources()];
  const folder = join(builds, hash);
  const ready = jarsIn(folder);
  if (ready) return ready;
  onStart?.();
  // Renamed once whole, so that two commands can build at the same time.
  const draft = `${folder}.${process.pid}`;
  mkdirSync(draft, { recursive: true });
  try {
    compileInto(draft);
    if (!jarsIn(folder)) {
      rmSync(folder, { recursive: true, force: true });
      renameSync(draft, folder);
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  for (const name of isCheckout ? readdirSync(builds) : []) {
    if (!name.startsWith(hash)) rmSync(join(builds, name), { recursive: true, force: true });
  }
  return jarsIn(folder);
}

/** The arguments of `java` that run a class of the module or of Spark. */
export function javaArguments(mainClass, jvmOptions = []) {
  const { jar, sparkJars, engineJars } = build();
  const logging = '-Dlog4j2.configurationFile=classpath:superstep-log4j2.properties';
  const classpath = [jar, ...sparkJars, ...engineJars].join(delimiter);
  return [...sparkJvmOptions, logging, ...jvmOptions, '-cp', classpath, mainClass];
}

export function runMain(mainClass, args, jvmOptions = []) {
  const options = { cwd: moduleRoot, env: { ...process.env, ...loopbackEnvironment }, stdio: 'inherit' };
  const { error, status, signal } = spawnSync(java, [...javaArguments(mainClass, jvmOptions), ...args], options);
  if (error?.code === 'ENOENT') throw new Error('Java was not found. Spark needs Java 17 or later.');
  if (status !== 0) throw error ?? new Error(`Java ended with ${signal ?? `status ${status}`}.`);
}
