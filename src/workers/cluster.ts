import type { GraphData } from '../engine/graph-data.ts';
import { Mailboxes } from './exchange/mailboxes.ts';
import { type Job, JobCancelled, JobError, type JobListener, type JobResult } from './job.ts';
import type { Failure, SpawnWorker, WorkerHandle, WorkerReport } from './protocol.ts';

/** How long an aborted worker may take to reach a barrier before it is taken to be stuck, and terminated. */
const graceMilliseconds = 500;

interface Member {
  readonly handle: WorkerHandle;
  graph?: GraphData;
  isBusy: boolean;
}

interface Run {
  readonly job: Job;
  readonly listener: JobListener;
  resolve(result: JobResult): void;
  reject(error: Error): void;
  readonly failures: Failure[];
  result?: JobResult;
}

/** Supervises the engine workers. It runs one job at a time, and keeps the workers and their partitions between jobs. */
export class Cluster {
  readonly size: number;
  private readonly spawn: SpawnWorker;
  private readonly members: (Member | undefined)[];
  private mailboxes?: Mailboxes;
  /** The run that the workers are on, unless it was cancelled, and the one that waits for them. */
  private current?: Run;
  private next?: Run;
  private grace?: ReturnType<typeof setTimeout>;

  /** Starts the workers at once, so that they load while the graph is being read. */
  constructor(spawn: SpawnWorker, size: number) {
    this.spawn = spawn;
    this.size = size;
    this.members = Array.from({ length: size }, (_, rank) => this.hire(rank));
  }

  /** Cancels the job before it, if that is still running. */
  run(job: Job, listener: JobListener = {}): Promise<JobResult> {
    this.cancel();
    return new Promise((resolve, reject) => {
      this.next = { job, listener, resolve, reject, failures: [] };
      this.advance();
    });
  }

  cancel(): void {
    for (const run of [this.current, this.next]) run?.reject(new JobCancelled('The run was cancelled.'));
    this.current = undefined;
    this.next = undefined;
    this.abort();
  }

  dispose(): void {
    this.cancel();
    for (let rank = 0; rank < this.size; rank++) this.dismiss(rank);
    this.advance();
  }

  private get isBusy(): boolean {
    return this.members.some((member) => member?.isBusy);
  }

  private hire(rank: number): Member {
    const ifStillMember =
      <Arg>(act: (arg: Arg) => void) =>
      (arg: Arg) => {
        if (this.members[rank] === member) act(arg);
      };
    const member: Member = {
      isBusy: false,
      handle: this.spawn(
        ifStillMember((report: WorkerReport) => this.receive(member, report)),
        ifStillMember((reason: string) => this.mourn(rank, reason)),
      ),
    };
    return member;
  }

  private dismiss(rank: number): void {
    const member = this.members[rank];
    this.members[rank] = undefined;
    member?.handle.terminate();
    // A terminated worker may run on for a moment, so its memory cannot serve the next run.
    if (member?.isBusy) this.mailboxes = undefined;
  }

  private start(run: Run): void {
    const { graph, ...job } = run.job;
    this.current = run;
    if (typeof SharedArrayBuffer !== 'undefined') this.mailboxes ??= new Mailboxes(this.size);
    this.mailboxes?.reset();
    for (let rank = 0; rank < this.size; rank++) {
      const member = this.members[rank] ?? this.hire(rank);
      this.members[rank] = member;
      const memory = this.mailboxes?.buffer;
      member.handle.post({
        job,
        graph: member.graph === graph ? undefined : graph,
        rank,
        numWorkers: this.size,
        memory,
      });
      member.graph = graph;
      member.isBusy = true;
    }
  }

  private receive(member: Member, report: WorkerReport): void {
    const run = this.current;
    if (report.type === 'trace') run?.listener.onTrace?.(report.events);
    else if (report.type === 'progress') run?.listener.onProgress?.(report);
    else if (report.type === 'warning') run?.listener.onWarning?.(report.text);
    else if (report.type === 'log') run?.listener.onLog?.(report.text);
    else if (report.type === 'ended') {
      member.isBusy = false;
      if (run && report.result) run.result = report.result;
      if (report.failure) this.fail(report.failure);
      this.advance();
    }
  }

  private mourn(rank: number, reason: string): void {
    if (this.members[rank]?.isBusy) this.fail({ message: `Worker ${rank} died: ${reason}`, place: {}, partition: -2 });
    this.dismiss(rank);
    this.advance();
  }

  private fail(failure: Failure): void {
    this.current?.failures.push(failure);
    this.abort();
  }

  /** Asks the workers to stop at their next barrier, and terminates those that do not. */
  private abort(): void {
    if (!this.isBusy) return;
    this.mailboxes?.abort();
    this.grace ??= setTimeout(
      () => {
        for (let rank = 0; rank < this.size; rank++) if (this.members[rank]?.isBusy) this.dismiss(rank);
        this.advance();
      },
      this.mailboxes ? graceMilliseconds : 0,
    );
  }

  /** Once no worker is busy: settles the current run and starts the next. */
  private advance(): void {
    if (this.isBusy) return;
    clearTimeout(this.grace);
    const { current, next } = this;
    this.grace = undefined;
    this.current = undefined;
    this.next = undefined;
    const [failure] = current?.failures.toSorted((a, b) => a.partition - b.partition) ?? [];
    if (failure) current?.reject(new JobError(failure.message, failure.place));
    else if (current?.result) current.resolve(current.result);
    else current?.reject(new JobError('The workers stopped without a result.'));
    if (next) this.start(next);
  }
}
