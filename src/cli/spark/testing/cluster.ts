// A standalone Spark cluster on loopback: a master and two workers, each a process.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { build, java, loopbackEnvironment, sparkJvmOptions } from '../../../../spark/scripts/jvm.mjs';
import { shellWord } from '../../../ui/features/export/spark-job.ts';

/** These jobs end before the optimising compiler would pay for itself. */
export const quickJvm = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData';

export function processes(): { pid: number; parent: number; command: string }[] {
  return execFileSync('ps', ['-Awwo', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => /(\d+)\s+(\d+)\s+(.*)/.exec(line))
    .map(([, pid, parent, command]) => ({ pid: Number(pid), parent: Number(parent), command }));
}

/** Holds Spark's jars and none of ours, so a job has to bring its own, as on any cluster. */
function makeSparkHome(home: string): string[] {
  for (const name of ['jars', 'bin']) mkdirSync(join(home, name), { recursive: true });
  for (const jar of build().sparkJars) symlinkSync(jar, join(home, 'jars', basename(jar)));
  writeFileSync(join(home, 'RELEASE'), '');
  const jvm = [...sparkJvmOptions, ...quickJvm.split(' '), '-cp', join(home, 'jars', '*')];
  const submit = [java, ...jvm, 'org.apache.spark.deploy.SparkSubmit'].map(shellWord).join(' ');
  const script = `#!/bin/sh\ntouch ${shellWord(join(home, 'submitted'))}\nexec ${submit} "$@"\n`;
  writeFileSync(join(home, 'bin', 'spark-submit'), script, { mode: 0o755 });
  return jvm;
}

export async function startCluster(home: string) {
  const jvm = makeSparkHome(home);
  const env = { ...process.env, ...loopbackEnvironment, SPARK_HOME: home, SPARK_SCALA_VERSION: '2.13' };
  const daemons = [];
  const stop = () =>
    Promise.all(daemons.map((daemon) => daemon.exitCode === null && daemon.kill() && once(daemon, 'close')));

  function start(mainClass: string, args: string[], ready: RegExp): Promise<RegExpExecArray> {
    const off = ['-Dspark.master.rest.enabled=false', '-Dspark.ui.enabled=false'];
    const place = ['--host', '127.0.0.1', '--port', '0', '--webui-port', '0'];
    const daemon = spawn(java, [...jvm, ...off, `org.apache.spark.deploy.${mainClass}`, ...place, ...args], {
      env,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    daemons.push(daemon);
    const log = [];
    return new Promise((resolve, reject) => {
      createInterface({ input: daemon.stderr }).on('line', (line) => {
        log.push(line);
        if (ready.test(line)) resolve(ready.exec(line));
      });
      daemon.on('error', reject).on('exit', () => reject(new Error(`${mainClass} ended:\n${log.join('\n')}`)));
    });
  }

  try {
    const [, master] = await start('master.Master', [], /Starting Spark master at (spark:\S+)/);
    const worker = (name: string) =>
      start(
        'worker.Worker',
        ['--cores', '2', '--memory', '2g', '--work-dir', join(home, name), master],
        /Successfully registered/,
      );
    await Promise.all([worker('first'), worker('second')]);
    return {
      master,
      stop,
      /** One executor on each worker, which leaves room for a second application. */
      settings: [
        'spark.cores.max=2',
        'spark.executor.cores=1',
        'spark.executor.memory=768m',
        `spark.executor.extraJavaOptions=${quickJvm}`,
        'spark.scheduler.minRegisteredResourcesRatio=1',
        'spark.scheduler.maxRegisteredResourcesWaitingTime=120s',
      ],
      executors: () => processes().filter(({ parent }) => daemons.some(({ pid }) => pid === parent)),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
