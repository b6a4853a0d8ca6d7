// The command's side of one job: see protocol.ts.
import { unknownVertex } from '../../engine/algorithms/require-vertex.ts';
import type { IdColumn } from '../../engine/graph-data.ts';
import { describeLimit } from '../../engine/messaging/pregel.ts';
import { tabulate } from '../../engine/values/column.ts';
import { toIdColumn } from '../../engine/vertex-ids.ts';
import type { ReadSettings } from '../../formats/read/read-options.ts';
import type { JobListener, JobResult, LogLine, Program } from '../../workers/job.ts';
import { columnsWithIds } from '../../workers/result-table.ts';
import { warningAboutWeights } from '../run-warnings.ts';
import { located } from '../script-errors.ts';
import type { Driver } from './driver.ts';
import { fromWire, revive } from './executor/wire.ts';
import { checkLayout, type Head, layoutOf } from './layout.ts';
import type { Planned, Planner } from './plan.ts';
import type { Done, DriverMessage, Request, Survey } from './protocol.ts';
import { RunRecord } from './record.ts';

export interface SparkJob {
  readonly request: Omit<Request, 'ids'>;
  readonly program: Program;
  readonly planner: Planner;
  readonly settings: ReadSettings;
  readonly watched: readonly string[];
}

export interface SparkListener extends Omit<JobListener, 'onTrace'> {
  onNote?(note: string): void;
}

/** The table is empty where Spark wrote the result itself. */
export interface SparkResult extends Done, Pick<JobResult, 'columns' | 'rowCount'> {
  readonly stats?: string;
}

export function runJob(driver: Driver, job: SparkJob, listener: SparkListener = {}): Promise<SparkResult> {
  return new JobSession(driver, job, listener).run();
}

class JobSession {
  private readonly driver: Driver;
  private readonly job: SparkJob;
  private readonly listener: SparkListener;
  private readonly record: RunRecord;
  private readonly rows: [id: unknown, value: unknown][] = [];
  private heads: readonly Head[] = [];
  private planned?: Planned;

  constructor(driver: Driver, job: SparkJob, listener: SparkListener) {
    this.driver = driver;
    this.job = job;
    this.listener = listener;
    this.record = new RunRecord(job.planner.title, job.watched);
  }

  async run(): Promise<SparkResult> {
    const { driver, job } = this;
    driver.send({ ...job.request, ids: [...job.planner.idTexts, ...job.watched] });
    let fault: unknown;
    for (;;) {
      const message = await driver.receive();
      if (message.type === 'failed') throw located(Object.assign(new Error(message.message), { stack: message.stack }));
      if (message.type === 'done') {
        if (fault) throw located(fault);
        return this.result(message);
      }
      try {
        await this.handle(message);
      } catch (error) {
        fault ??= error;
        // The driver waits for an answer to these two messages, and null tells it to give up the job.
        if (message.type === 'heads' || message.type === 'survey') driver.send(null);
      }
    }
  }

  private async handle(message: DriverMessage): Promise<void> {
    const { driver, job, listener, record } = this;
    switch (message.type) {
      case 'heads': {
        const names = [job.request.edges.name, job.request.vertices?.name ?? ''];
        this.heads = message.heads.map(({ format, base64 }, at) => ({
          name: names[at],
          format,
          bytes: Buffer.from(base64, 'base64'),
        }));
        const { layout, notes, warnings } = await layoutOf(this.heads, job.settings);
        for (const note of [...notes, layout.weight && warningAboutWeights(job.program)])
          if (note) listener.onNote?.(note);
        for (const warning of warnings) listener.onWarning?.(`at the start of the file: ${warning}`);
        listener.onProgress?.({ stage: 'Reading', superstep: 0 });
        return driver.send(layout);
      }
      case 'survey': {
        for (const warning of await checkLayout(this.heads, job.settings, message)) listener.onWarning?.(warning);
        const missing = job.watched.find((id) => !message.found.includes(id));
        if (missing !== undefined) throw unknownVertex('--watch', missing);
        const { warning, ...planned } = job.planner.plan(idsOf(message), message);
        this.planned = planned;
        if (warning) listener.onWarning?.(warning);
        listener.onProgress?.({ stage: job.planner.title, superstep: 0 });
        return driver.send({ ...this.planned, watched: job.watched });
      }
      case 'placement':
        return record.place(message.placement);
      case 'step':
        return record.add(message.step, message.watched);
      case 'progress':
        return listener.onProgress?.({ stage: job.planner.title, superstep: message.superstep });
      case 'limit':
        if (this.planned?.onLimit) return this.planned.onLimit();
        return listener.onWarning?.(
          message.receivers > 0
            ? describeLimit(message.superstep, message.receivers)
            : `The values had not settled after ${message.superstep} iterations.`,
        );
      case 'logs':
        for (const line of message.lines) listener.onLog?.(fromWire(line) as LogLine);
        return;
      case 'warning':
        return listener.onWarning?.(message.text);
      case 'lost':
        record.noteLoss(message.executor, message.reason);
        return listener.onWarning?.(
          `executor ${message.executor} was lost, and Spark does its work again: ${message.reason}`,
        );
      case 'rows':
        for (const [id, value] of JSON.parse(message.rows)) this.rows.push([revive(id), revive(value)]);
    }
  }

  private result({ spark, seconds, driverCpuSeconds }: Done): SparkResult {
    const { rows } = this;
    const column = (at: number): ReturnType<typeof tabulate> => tabulate(rows.length, (row) => rows[row][at]);
    const columns = columnsWithIds(column(0), column(1));
    const stats = this.job.request.isRecorded ? this.record.toJson(spark) : undefined;
    return { spark, seconds, driverCpuSeconds, columns, rowCount: rows.length, stats };
  }
}

function idsOf({ idKind, found }: Survey): IdColumn {
  return toIdColumn(found.map((id) => (idKind === 'string' ? id : idKind === 'bigint' ? BigInt(id) : Number(id))));
}
