import { parseParameters } from '../engine/algorithms/parameters.ts';
import { findAlgorithm } from '../engine/algorithms/registry.ts';
import { InvariantBroken } from '../engine/debugging/checker.ts';
import { messageOf, ProgramError } from '../engine/errors.ts';
import { Graph } from '../engine/graph.ts';
import type { EdgeRow, GraphData, VertexRow } from '../engine/graph-data.ts';
import type { Checkpoint } from '../engine/messaging/checkpoints.ts';
import { defaultPartitionCount, defaultStrategy } from '../engine/partitioning/defaults.ts';
import type { LoadStrategy } from '../engine/partitioning/load-strategies.ts';
import { singleThread } from '../engine/runtime/exchange.ts';
import { type RunSettings, runtime } from '../engine/runtime/runtime.ts';
import type { GraphState } from '../engine/storage/graph-state.ts';
import { loadGraphState } from '../engine/storage/load.ts';
import { buildRoutingTables } from '../engine/storage/routing-table.ts';
import { Recorder } from '../engine/trace/recorder.ts';
import { snapshot } from '../engine/values/copy.ts';
import { engineArenas } from '../engine/wasm/engine-arena.ts';
import { decode } from './exchange/decoder.ts';
import { Aborted, Mailboxes } from './exchange/mailboxes.ts';
import { SharedExchange } from './exchange/shared-exchange.ts';
import type { FailurePlace, JobResult, Program } from './job.ts';
import { unpackGraph } from './packed-graph.ts';
import type { Failure, RunRequest, WorkerReport } from './protocol.ts';
import { Reporter } from './reporter.ts';
import { collectResult } from './result-table.ts';
import type { ResolveImport } from './script.ts';
import { parametersFor } from './script-parameters.ts';

/** The transpiler and the compiler are large, so they are loaded with the first script. */
let scripts: typeof import('./script.ts') | undefined;
let compilers: typeof import('../engine/compiler/wasm-compiler.ts') | undefined;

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
    if (request.graph) [this.data, this.built] = [unpackGraph(request.graph), undefined];
    const reporter = new Reporter(this.post);
    const hostRandom = Math.random;
    let ending: { result?: JobResult; failure?: Failure };
    try {
      const { program, strategy } = request.job;
      if (program.kind === 'script' || typeof strategy === 'object') scripts ??= await import('./script.ts');
      if (program.kind === 'script') compilers ??= await import('../engine/compiler/wasm-compiler.ts');
      Math.random = () => runtime.random();
      ending = { result: this.execute(request, reporter) };
    } catch (error) {
      ending = error instanceof Aborted ? {} : { failure: failureOf(error, request.job.program) };
    } finally {
      Math.random = hostRandom;
    }
    reporter.flush();
    const { result, failure } = ending;
    const columns = result?.columns.map((column) =>
      column.values === this.data?.ids ? { name: column.name } : column,
    );
    this.post({ type: 'ended', result: result && columns && { ...result, columns }, failure });
  }

  private execute(request: RunRequest, reporter: Reporter): JobResult | undefined {
    const started = performance.now();
    const { job, rank, numWorkers, memory } = request;
    const data = this.data as GraphData;
    const exchange = memory ? new SharedExchange(new Mailboxes(numWorkers, memory), rank) : singleThread;
    const settings = settingsOf(request, reporter);
    runtime.begin(exchange, settings);
    engineArenas.releaseAll();
    // The state is copied so that this run does not find the values that the one before it shipped.
    const state = { ...this.partition(job, data, reporter) };
    const recorder = job.trace && new Recorder(state, job.trace, (event) => reporter.trace(event));
    // A user's strategy may have drawn random numbers on only some workers, so the random streams are started again.
    runtime.begin(exchange, { ...settings, recorder });

    const table = collectResult(
      job.placementOnly ? [] : this.runProgram(job.program, new Graph(state), data, reporter),
    );
    return (
      table && { ...table, figures: reporter.figures, workers: numWorkers, milliseconds: performance.now() - started }
    );
  }

  private partition(job: RunRequest['job'], data: GraphData, reporter: Reporter): GraphState {
    const { partitions = defaultPartitionCount(data.src.length), strategy = defaultStrategy } = job;
    const { exchange } = runtime;
    const key = JSON.stringify([partitions, strategy]);
    if (this.built?.key !== key) this.built = undefined;
    const allHaveIt = exchange
      .allToAll('start', new Array<boolean>(exchange.size).fill(this.built !== undefined))
      .every(Boolean);
    if (!allHaveIt) reporter.progress('Partitioning', 0);
    if (!this.built) {
      const source = typeof strategy === 'object' ? `export default ${strategy.source}` : undefined;
      const chosen = source ? scripts?.loadScript(source, 'The strategy', { console: reporter.console() }) : strategy;
      this.built = { key, state: loadGraphState(data, partitions, chosen as LoadStrategy) };
    } else if (!allHaveIt) {
      // Only a new worker builds its partitions, but its routing tables need to hear from all the others.
      buildRoutingTables(this.built.state.edges.index, this.built.state.edges.partitions);
    }
    return this.built.state;
  }

  private runProgram(program: Program, graph: Graph<VertexRow, EdgeRow>, data: GraphData, reporter: Reporter): unknown {
    if (program.kind === 'algorithm') {
      const { run, parameters } = findAlgorithm(program.name);
      const report = (label: string, value: number): void => void reporter.figures.push({ label, value });
      return run(graph, parseParameters(parameters, program.params, data), { directed: data.directed, report });
    }
    const script = scripts?.loadScript(program.source, program.filename, {
      console: reporter.console(),
      resolveImport: this.resolveImport,
    });
    return script?.(graph, parametersFor(program, data));
  }
}

function settingsOf({ job, rank, resumeFrom }: RunRequest, reporter: Reporter): RunSettings {
  const { program, kills = [] } = job;
  return {
    optimisations: job.optimisations,
    compiler: program.kind === 'script' && compilers ? new compilers.WasmCompiler() : undefined,
    checkpoints: {
      interval: job.checkpointInterval,
      resumeFrom: resumeFrom && (decode(resumeFrom.bytes) as Checkpoint),
      save: (checkpoint) => reporter.checkpoint(checkpoint),
    },
    warn: (message) => reporter.warn(message),
    progress: (stage, superstep) => {
      const step = kills.length > 0 ? (runtime.settings.recorder?.progress.numSteps ?? -1) : -1;
      const kill = kills.find((planned) => planned.worker === rank && planned.step <= step);
      if (kill) reporter.awaitKill(kill);
      reporter.progress(stage, superstep);
    },
    scriptLine: () => (program.kind === 'script' ? scripts?.placeInScript(new Error())?.line : undefined),
  };
}

function failureOf(error: unknown, program: Program): Failure {
  const inScript = scripts?.placeInScript(error);
  const { args, ...place }: FailurePlace =
    error instanceof ProgramError || error instanceof InvariantBroken ? error.place : {};
  const isOwnLine = program.kind === 'script' && inScript?.filename === program.filename;
  return {
    message: (scripts?.locatedMessage ?? messageOf)(error),
    place: {
      ...place,
      args: args && Object.fromEntries(Object.entries(args).map(([name, value]) => [name, snapshot(value)])),
      line: isOwnLine ? inScript?.line : undefined,
    },
    partition: runtime.failedPartition,
  };
}
