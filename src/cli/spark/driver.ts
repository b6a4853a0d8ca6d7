import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { SuperstepError } from '../../engine/errors.ts';
import type { Launch } from './launch.ts';
import type { DriverMessage } from './protocol.ts';

const mark = '@superstep ';
const keptLogLength = 20_000;
const stopMilliseconds = 30_000;

/** A Spark driver process. It ends when its input does, so it cannot outlive the command. */
export class Driver {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: AsyncIterator<string>;
  private readonly ended: Promise<string>;
  private log = '';

  /** `onLog` gets Spark's own output. */
  constructor({ command, args, env }: Launch, onLog?: (text: string) => void) {
    this.child = spawn(command, args, { env });
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.child.stdin.on('error', () => {});
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.log = (this.log + text).slice(-keptLogLength);
      onLog?.(text);
    });
    this.ended = new Promise((resolve) => {
      this.child.on('error', (error) => resolve(error.message));
      this.child.on('close', (status, signal) => resolve(`its driver ended with ${signal ?? `status ${status}`}`));
    });
  }

  send(message: object | null): void {
    this.child.stdin.write(`${JSON.stringify(message)}\n`);
  }

  async receive(): Promise<DriverMessage> {
    for (let line = await this.lines.next(); !line.done; line = await this.lines.next()) {
      if (line.value.startsWith(mark)) return JSON.parse(line.value.slice(mark.length)) as DriverMessage;
    }
    const ending = await this.ended;
    const cause = this.log.split('\n').findLast((line) => /^(?!\s).*(Error|ERROR|Exception)\b/.test(line));
    throw new SuperstepError(`Spark failed: ${ending}.${cause ? ` ${cause}` : ''} --spark-log shows its whole log.`);
  }

  async stop(): Promise<void> {
    this.child.stdin.end();
    const timer = setTimeout(() => this.child.kill('SIGKILL'), stopMilliseconds);
    // A driver that is blocked on a full pipe would never end, so its output is drained.
    while (!(await this.lines.next()).done);
    await this.ended;
    clearTimeout(timer);
  }
}
