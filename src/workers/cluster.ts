import type { GraphData } from '../engine/graph-data.ts';
import { Mailboxes } from './exchange/mailboxes.ts';
import { type Job, JobCancelled, JobError, type JobListener, type JobResult, type Kill } from './job.ts';
import { packGraph } from './packed-graph.ts';
import type { Failure, SpawnWorker, WorkerHandle, WorkerReport } from './protocol.ts';
import { Recovery } from './recovery.ts';

/** How long an aborted worker may take to reach a barrier before it is taken to be stuck, and terminated. */
const abortTimeoutMilliseconds = 500;

interface SupervisedWorker {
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
  private readonly workers: (SupervisedWorker | undefined)[];
  private mailboxes?: Mailboxes;
  /** Set when a busy worker was terminated, since it may still write to the mailboxes for a moment. */
  private needsNewMailboxes = false;
  /** The run that the workers are on. Cancelling clears it at once, though the workers may take a moment to stop. */
  private current?: Run;
  /** The run that starts when no worker is busy. */
  private next?: Run;
  private abortTimer?: ReturnType<typeof setTimeout>;

  /** Starts the workers at once, so that they load while the graph is being read. */
  constructor(spawn: SpawnWorker, size: number) {
    this.spawn = spawn;
    this.size = size;
    this.workers = Array.from({ length: size }, (_, rank) => this.startWorker(rank));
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
    this.handleDeath(rank, 'it was killed.');
  }

  dispose(): void {
    this.cancel();
    for (let rank = 0; rank < this.size; rank++) this.stopWorker(rank);
    this.advance();
  }

  private get isBusy(): boolean {
    return this.workers.some((worker) => worker?.isBusy);
  }

  private startWorker(rank: number): SupervisedWorker {
    const unlessReplaced =
      <Arg>(act: (arg: Arg) => void) =>
      (arg: Arg) => {
        if (this.workers[rank] === worker) act(arg);
      };
    const worker: SupervisedWorker = {
      isBusy: false,
      handle: this.spawn(
        unlessReplaced((report: WorkerReport) => this.receive(rank, worker, report)),
        unlessReplaced((reason: string) => this.handleDeath(rank, reason)),
      ),
    };
    return worker;
  }

  private stopWorker(rank: number): void {
    const worker = this.workers[rank];
    this.workers[rank] = undefined;
    worker?.handle.terminate();
    this.needsNewMailboxes ||= worker?.isBusy === true;
  }

  private start(run: Run): void {
    const { graph, ...job } = { ...run.job, kills: run.recovery.kills };
    this.current = run;
    if (this.needsNewMailboxes) this.mailboxes = undefined;
    this.needsNewMailboxes = false;
    if (typeof SharedArrayBuffer !== 'undefined') this.mailboxes ??= new Mailboxes(this.size);
    this.mailboxes?.reset();
    const packed = this.workers.every((worker) => worker?.graph === graph) ? undefined : packGraph(graph);
    for (let rank = 0; rank < this.size; rank++) {
      const worker = this.workers[rank] ?? this.startWorker(rank);
      this.workers[rank] = worker;
      const memory = this.mailboxes?.buffer;
      worker.handle.post({
        job,
        graph: worker.graph === graph ? undefined : packed,
        rank,
        numWorkers: this.size,
        memory,
        resumeFrom: run.recovery.shareFor(rank),
      });
      worker.graph = graph;
      worker.isBusy = true;
    }
  }

  private receive(rank: number, worker: SupervisedWorker, report: WorkerReport): void {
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
      case 'awaiting-kill':
        this.handleDeath(rank, 'it was killed.', report.kill);
        break;
      case 'ended':
        worker.isBusy = false;
        if (run && report.result) {
          const columns = report.result.columns.map(({ name, values = run.job.graph.ids }) => ({ name, values }));
          run.result = { ...report.result, columns };
        }
        if (report.failure) this.fail(report.failure);
        this.advance();
    }
  }

  private handleDeath(rank: number, reason: string, kill?: Kill): void {
    const run = this.current;
    if (run && this.workers[rank]?.isBusy) {
      run.deaths.push({ worker: rank, reason });
      const message = `Worker ${rank} keeps dying at the same point, so the run was given up: ${reason}`;
      if (!run.recovery.survives(kill)) run.failures.push({ message, place: {}, partition: -2 });
      this.abort();
    }
    this.stopWorker(rank);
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
    this.abortTimer ??= setTimeout(
      () => {
        for (let rank = 0; rank < this.size; rank++) if (this.workers[rank]?.isBusy) this.stopWorker(rank);
        this.advance();
      },
      this.mailboxes ? abortTimeoutMilliseconds : 0,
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
    clearTimeout(this.abortTimer);
    const { current, next } = this;
    this.abortTimer = undefined;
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
