import type { GraphData } from '../engine/graph-data.ts';
import { Mailboxes } from './exchange/mailboxes.ts';
import { type Job, JobCancelled, JobError, type JobListener, type JobResult, type Kill } from './job.ts';
import type { Failure, SpawnWorker, WorkerHandle, WorkerReport } from './protocol.ts';
import { Recovery } from './recovery.ts';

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
  readonly recovery: Recovery;
  /** Workers that died since the run last started. */
  readonly deaths: { readonly worker: number; readonly reason: string }[];
  result?: JobResult;
}

/** Supervises the engine workers. It runs one job at a time, and keeps the workers and their partitions between jobs. */
export class Cluster {
  readonly size: number;
  private readonly spawn: SpawnWorker;
  private readonly members: (Member | undefined)[];
  private mailboxes?: Mailboxes;
  private isMemorySpoilt = false;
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
      this.next = {
        job,
        listener,
        resolve,
        reject,
        failures: [],
        deaths: [],
        recovery: new Recovery(this.size, job.kills),
      };
      this.advance();
    });
  }

  cancel(): void {
    for (const run of [this.current, this.next]) run?.reject(new JobCancelled('The run was cancelled.'));
    this.current = undefined;
    this.next = undefined;
    this.abort();
  }

  /** Terminates a worker. A run that is under way goes on from its last checkpoint. */
  kill(rank: number): void {
    this.mourn(rank, 'it was killed.');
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
        ifStillMember((report: WorkerReport) => this.receive(rank, member, report)),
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
    this.isMemorySpoilt ||= member?.isBusy === true;
  }

  private start(run: Run): void {
    const { graph, ...job } = { ...run.job, kills: run.recovery.kills };
    this.current = run;
    if (this.isMemorySpoilt) this.mailboxes = undefined;
    this.isMemorySpoilt = false;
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
        resumeFrom: run.recovery.shareFor(rank),
      });
      member.graph = graph;
      member.isBusy = true;
    }
  }

  private receive(rank: number, member: Member, report: WorkerReport): void {
    const run = this.current;
    switch (report.type) {
      case 'trace':
        run?.listener.onTrace?.(run.recovery.unseen(report.events));
        break;
      case 'progress':
        run?.listener.onProgress?.(report);
        break;
      case 'warning':
        if (run?.recovery.isNewWarning(report.text)) run.listener.onWarning?.(report.text);
        break;
      case 'log':
        run?.listener.onLog?.(report.line);
        break;
      case 'checkpoint':
        run?.recovery.save(rank, report.share);
        break;
      case 'doomed':
        this.mourn(rank, 'it was killed.', report.kill);
        break;
      case 'ended':
        member.isBusy = false;
        if (run && report.result) run.result = report.result;
        if (report.failure) this.fail(report.failure);
        this.advance();
    }
  }

  private mourn(rank: number, reason: string, kill?: Kill): void {
    const run = this.current;
    if (run && this.members[rank]?.isBusy) {
      run.deaths.push({ worker: rank, reason });
      const message = `Worker ${rank} keeps dying at the same point, so the run was given up: ${reason}`;
      if (!run.recovery.survives(kill)) run.failures.push({ message, place: {}, partition: -2 });
      this.abort();
    }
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

  private recover(run: Run): void {
    const deaths = run.deaths.splice(0);
    const events = deaths.map(({ worker, reason }) => ({
      type: 'recovery' as const,
      recovery: run.recovery.restart(worker, reason),
    }));
    this.start(run);
    run.listener.onTrace?.(events);
  }

  /** Once no worker is busy: settles the current run and starts the next. */
  private advance(): void {
    if (this.isBusy) return;
    clearTimeout(this.grace);
    const { current, next } = this;
    this.grace = undefined;
    this.current = undefined;
    this.next = undefined;
    if (current && current.deaths.length > 0 && current.failures.length === 0 && !current.result) {
      this.recover(current);
      return;
    }
    const [failure] = current?.failures.toSorted((a, b) => a.partition - b.partition) ?? [];
    if (failure) current?.reject(new JobError(failure.message, failure.place));
    else if (current?.result) current.resolve(current.result);
    else current?.reject(new JobError('The workers stopped without a result.'));
    if (next) this.start(next);
  }
}
