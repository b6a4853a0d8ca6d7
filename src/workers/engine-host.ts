import { parseParameters, parseScriptParameters } from '../engine/algorithms/parameters.ts';
import { findAlgorithm } from '../engine/algorithms/registry.ts';
import { messageOf, ProgramError } from '../engine/errors.ts';
import { Graph } from '../engine/graph.ts';
import type { EdgeRow, GraphData, VertexRow } from '../engine/graph-data.ts';
import { defaultPartitionCount, defaultStrategy } from '../engine/partitioning/defaults.ts';
import { singleThread } from '../engine/runtime/exchange.ts';
import { runtime } from '../engine/runtime/runtime.ts';
import type { GraphState } from '../engine/storage/graph-state.ts';
import { loadGraphState } from '../engine/storage/load.ts';
import { Recorder } from '../engine/trace/recorder.ts';
import { snapshot } from '../engine/values/copy.ts';
import { Aborted, Mailboxes } from './exchange/mailboxes.ts';
import { SharedExchange } from './exchange/shared-exchange.ts';
import type { JobResult, Program } from './job.ts';
import type { Failure, RunRequest, WorkerReport } from './protocol.ts';
import { Reporter } from './reporter.ts';
import { collectResult } from './result-table.ts';
import type { ResolveImport } from './script.ts';

/** The compiler is large, so it is loaded with the first script. */
let scripts: typeof import('./script.ts') | undefined;

/** What runs inside each engine worker, on either platform. */
export class EngineHost {
  private readonly post: (report: WorkerReport) => void;
  private readonly resolveImport?: ResolveImport;
  private data?: GraphData;
  /** This worker's partitions from the last job, reused when the next wants the same. */
  private built?: { readonly key: string; readonly state: GraphState };

  constructor(post: (report: WorkerReport) => void, resolveImport?: ResolveImport) {
    this.post = post;
    this.resolveImport = resolveImport;
  }

  async run(request: RunRequest): Promise<void> {
    if (request.graph) [this.data, this.built] = [request.graph, undefined];
    const reporter = new Reporter(this.post);
    const hostRandom = Math.random;
    let ending: { result?: JobResult; failure?: Failure };
    try {
      if (request.job.program.kind === 'script') scripts ??= await import('./script.ts');
      Math.random = () => runtime.random();
      ending = { result: this.execute(request, reporter) };
    } catch (error) {
      ending = error instanceof Aborted ? {} : { failure: failureOf(error, request.job.program) };
    } finally {
      Math.random = hostRandom;
    }
    reporter.flush();
    this.post({ type: 'ended', ...ending });
  }

  private execute({ job, rank, numWorkers, memory }: RunRequest, reporter: Reporter): JobResult | undefined {
    const started = performance.now();
    const data = this.data as GraphData;
    const exchange = memory ? new SharedExchange(new Mailboxes(numWorkers, memory), rank) : singleThread;
    const settings = { warn: reporter.warn.bind(reporter), progress: reporter.progress.bind(reporter) };
    runtime.begin(exchange, settings);

    const { partitions = defaultPartitionCount(data.src.length), strategy = defaultStrategy } = job;
    const key = `${partitions} ${strategy}`;
    // A worker that is new, or was stopped while building, makes all build again: the routing tables are a joint effort.
    const canReuse = exchange
      .allToAll('start', new Array<boolean>(numWorkers).fill(this.built?.key === key))
      .every(Boolean);
    if (!canReuse || !this.built) {
      this.built = undefined;
      if (runtime.isLeader) reporter.progress('Partitioning', 0);
      this.built = { key, state: loadGraphState(data, partitions, strategy) };
    }
    // A new state, so that no run finds values shipped by the one before.
    const state = { ...this.built.state };
    if (job.trace)
      runtime.settings = { ...settings, recorder: new Recorder(state, job.trace, reporter.trace.bind(reporter)) };

    const table = collectResult(this.runProgram(job.program, new Graph(state), data, reporter));
    return table && { ...table, workers: numWorkers, milliseconds: performance.now() - started };
  }

  private runProgram(program: Program, graph: Graph<VertexRow, EdgeRow>, data: GraphData, reporter: Reporter): unknown {
    if (program.kind === 'algorithm') {
      const { run, parameters } = findAlgorithm(program.name);
      return run(graph, parseParameters(parameters, program.params, data));
    }
    const script = scripts?.loadScript(program.source, program.filename, {
      console: reporter.console(),
      resolveImport: this.resolveImport,
    });
    return script?.(graph, parseScriptParameters(program.params));
  }
}

function failureOf(error: unknown, program: Program): Failure {
  const inScript = scripts?.placeInScript(error);
  const where = inScript && `${inScript.filename}${inScript.line === undefined ? '' : `, line ${inScript.line}`}: `;
  const { args, ...place } = error instanceof ProgramError ? error.place : { args: undefined };
  const isOwnLine = program.kind === 'script' && inScript?.filename === program.filename;
  return {
    message: (where ?? '') + messageOf(error),
    place: {
      ...place,
      args: args && Object.fromEntries(Object.entries(args).map(([name, value]) => [name, snapshot(value)])),
      line: isOwnLine ? inScript?.line : undefined,
    },
    partition: runtime.failedPartition,
  };
}
