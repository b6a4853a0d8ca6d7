// The command line that starts a driver. It holds no path or parameter of the job: those go over standard input.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, java, javaArguments, loopbackEnvironment } from '../../../spark/scripts/jvm.mjs';
import { SuperstepError } from '../../engine/errors.ts';
import { UsageError } from '../terminal.ts';

export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

const driverClass = 'superstep.job.Main';
const connectMilliseconds = 10_000;

export async function launchOf(master: string, settings: readonly string[], onBuild: () => void): Promise<Launch> {
  const given = settings.map(settingOf);
  const addresses = addressesOf(master);
  checkJava();
  if (addresses.length > 0) await checkReachable(master, addresses);
  const { jar, engineJars } = build(onBuild);

  const isLocal = /^local(\[|$)/.test(master);
  const isLoopback = isLocal || (addresses.length > 0 && addresses.every(({ hostname }) => isLoopbackHost(hostname)));
  const loopback = isLoopback ? { 'spark.driver.host': '127.0.0.1', 'spark.driver.bindAddress': '127.0.0.1' } : {};
  const conf: Record<string, string | undefined> = {
    'spark.app.name': 'Superstep',
    'spark.ui.enabled': 'false',
    ...loopback,
    ...Object.fromEntries(given),
  };
  // Spark splits this list at commas. It leaves a `local:` jar where it is, rather than copy it to each executor.
  const urlOf = (path: string): string => pathToFileURL(path).href.replaceAll(',', '%2C');
  const shipped = engineJars.map((path) => (isLocal ? urlOf(path).replace(/^file:/, 'local:') : urlOf(path)));
  conf['spark.jars'] = [...shipped, conf['spark.jars'] ?? []].flat().join(',');
  const args = [
    ...['--master', master, '--deploy-mode', 'client', '--class', driverClass],
    ...Object.entries(conf).flatMap(([name, value]) => ['--conf', `${name}=${value}`]),
    urlOf(jar),
  ];

  const env = { ...process.env, ...(isLoopback && loopbackEnvironment) };
  const submit = findSparkSubmit();
  if (submit) return { command: submit, args, env };
  const memory = conf['spark.driver.memory'];
  const jvm = javaArguments('org.apache.spark.deploy.SparkSubmit', memory ? [`-Xmx${memory}`] : []);
  return { command: java, args: [...jvm, ...args], env };
}

function settingOf(text: string): [string, string] {
  const [, name, value] = /^(spark\.[^=\s]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new UsageError(`--conf takes spark.name=value, but was given "${text}".`);
  if (name === 'spark.submit.deployMode' && value !== 'client')
    throw new UsageError('The driver reports to this command, so spark.submit.deployMode must be client.');
  // With a wrong setting here, Java would refuse to start without saying why.
  if (name === 'spark.driver.memory' && !/^\d+[kmgt]?$/i.test(value))
    throw new UsageError(`spark.driver.memory takes a size such as 512m or 4g, but was given "${value}".`);
  return [name, value];
}

/** The masters of a standalone cluster. Other kinds of cluster have none to try. */
function addressesOf(master: string): URL[] {
  if (/^(local(\[(\*|[1-9]\d*)(,\s*\d+)?\])?|yarn|k8s:\/\/.+)$/.test(master)) return [];
  const urls = master.startsWith('spark://') ? master.slice('spark://'.length).split(',') : [''];
  const addresses = urls.flatMap((url) => (URL.canParse(`spark://${url}`) ? [new URL(`spark://${url}`)] : []));
  if (addresses.length === urls.length && addresses.every(({ port }) => port !== '')) return addresses;
  throw new UsageError(`--master takes local[N], spark://HOST:PORT, yarn or k8s://URL, but was given "${master}".`);
}

function isLoopbackHost(host: string): boolean {
  return /^(localhost|127(\.\d+){3})$/.test(host);
}

function checkJava(): void {
  const { error, stderr } = spawnSync(java, ['-version'], { encoding: 'utf8' });
  const needed = 'Spark needs Java 17 or later, on PATH or in JAVA_HOME.';
  if (error) throw new SuperstepError(`Java was not found. ${needed}`);
  const version = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
  if (Number(version) < 17) throw new SuperstepError(`This is Java ${version}. ${needed}`);
}

/** Spark would try an unreachable master for a minute, and then report another cause. */
async function checkReachable(master: string, addresses: readonly URL[]): Promise<void> {
  const faultOf = ({ hostname, port }: URL): Promise<string | undefined> =>
    new Promise((resolve) => {
      const socket = connect({
        host: hostname.replace(/^\[|\]$/g, ''),
        port: Number(port),
        timeout: connectMilliseconds,
      });
      const end = (fault?: string): void => {
        socket.destroy();
        resolve(fault);
      };
      const reasons: Record<string, string> = {
        ECONNREFUSED: 'nothing listens there',
        ENOTFOUND: 'the host is unknown',
      };
      socket.on('connect', () => end()).on('timeout', () => end('it does not answer'));
      socket.on('error', ({ code = '', message }: NodeJS.ErrnoException) => end(reasons[code] ?? message));
    });
  const faults = await Promise.all(addresses.map(faultOf));
  if (!faults.includes(undefined)) throw new SuperstepError(`Cannot reach the Spark master ${master}: ${faults[0]}.`);
}

function findSparkSubmit(): string | undefined {
  const { SPARK_HOME, PATH = '' } = process.env;
  const folders = [...(SPARK_HOME ? [join(SPARK_HOME, 'bin')] : []), ...PATH.split(delimiter).filter(Boolean)];
  return folders.map((folder) => join(folder, 'spark-submit')).find((path) => existsSync(path));
}
