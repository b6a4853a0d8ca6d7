// Compiles a script's functions to WebAssembly, one operator at a time: `translate` turns them into terms, `emit` writes
// loops around those, and `run` runs the loops. Whatever stands in the way makes the operator run as JavaScript.
import type { Loop, LoopOptions, LoopPlace } from '../messaging/loop.ts';
import type { MessageOptions } from '../messaging/messenger.ts';
import { sidesOf } from '../messaging/replicated-view.ts';
import type { Compiler, EdgeMap, LeftOff, VertexMap } from '../runtime/compiler.ts';
import type { Exchange } from '../runtime/exchange.ts';
import { runtime } from '../runtime/runtime.ts';
import { sourceOf } from '../source/function-source.ts';
import { countItems, type Edges } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { Vertices } from '../storage/vertices.ts';
import type { StepObserver } from '../trace/step-observer.ts';
import { numberShape } from '../values/shape.ts';
import { arenaLimits } from '../wasm/arenas.ts';
import { arenaFor, type EngineArena, engineArenas } from '../wasm/engine-arena.ts';
import { agreeOn, note, translateOnEdges, translateTogether } from './decide.ts';
import { termsOfMapping, termsOfSends } from './emit/edges.ts';
import { CompiledLoop } from './run/compiled-loop.ts';
import { EdgeInputs } from './run/edge-inputs.ts';
import { ExitReached } from './run/linked-program.ts';
import { runAggregate, runEdgeMap, runVertexMap } from './run/single-passes.ts';
import { storedVertexValues } from './run/stored-values.ts';
import { Workspace } from './run/workspace.ts';
import { translateEdgeMap, translateLoop, translateMessaging, translateVertexMap } from './translate/programs.ts';
import type { Obstacle } from './translate/refusal.ts';

type Options = MessageOptions<unknown, unknown, unknown>;

/** Enough for a script that goes to and fro between a graph and its reverse. */
const maxWorkspaces = 2;

/** One serves one run. */
export class WasmCompiler implements Compiler {
  /** The latest first. All workers of an exchange keep the same ones, since filling one is collective. */
  private readonly workspaces = new WeakMap<Exchange, Workspace[]>();

  mapVertices(vertices: Vertices, map: VertexMap): Vertices | undefined {
    if (!sourceOf(map.call)) return undefined;
    const { ids } = vertices.index;
    return unlessLeft(() => {
      const values = storedVertexValues(vertices);
      const other = 'other' in map ? { ...storedVertexValues(map.other), masks: map.other.masks } : undefined;
      const mapping = translateTogether((evaluator) =>
        translateVertexMap(evaluator, map, ids, values.shape, other?.shape ?? numberShape),
      );
      const arena = compiledArena(ids.length);
      try {
        return runVertexMap(vertices, mapping, values, other, arena);
      } finally {
        engineArenas.release(arena);
      }
    });
  }

  mapEdges(graph: GraphState, map: EdgeMap): Edges | undefined {
    if (!sourceOf(map.call)) return undefined;
    return unlessLeft(() => {
      const { translated, values, edgeValues } = translateOnEdges(graph, map.sides !== 0, (evaluator, given) =>
        translateEdgeMap(evaluator, map, given),
      );
      const workspace = this.workspaceOf(graph.edges);
      const inputs = new EdgeInputs(termsOfMapping(translated), values.shape, graph.edges, edgeValues, workspace);
      return workspace.arena.briefly(() => runEdgeMap(graph, map.sides, translated, values, inputs));
    });
  }

  aggregateMessages(graph: GraphState, options: Options, observer?: StepObserver): Vertices | undefined {
    if (!isOfScript(options)) return undefined;
    return unlessLeft(() => {
      const sides = sidesOf(options.tripletFields);
      const { translated, values, edgeValues } = translateOnEdges(graph, sides !== 0, (evaluator, given) =>
        translateMessaging(evaluator, options, sides, given),
      );
      checkPlainRun(observer);
      const workspace = this.workspaceOf(graph.edges);
      const inputs = new EdgeInputs(termsOfSends(translated), values.shape, graph.edges, edgeValues, workspace);
      return workspace.arena.briefly(() => runAggregate(graph, options, translated, values, inputs, observer));
    });
  }

  withLoop<Result>(
    graph: GraphState,
    options: LoopOptions,
    place: LoopPlace,
    use: (loop: Loop) => Result,
  ): Result | LeftOff | undefined {
    if (!isOfScript(options) || typeof options.vprog !== 'function') return undefined;
    let loop: Loop | undefined;
    const outcome = unlessLeft(() => {
      const sides = sidesOf(options.tripletFields);
      const { translated, values, edgeValues } = translateOnEdges(graph, true, (evaluator, given) =>
        translateLoop(evaluator, options, sides, given),
      );
      checkPlainRun(place.observer);
      const workspace = this.workspaceOf(graph.edges);
      const inputs = new EdgeInputs(
        termsOfSends(translated.messaging),
        translated.values,
        graph.edges,
        edgeValues,
        workspace,
      );
      return workspace.arena.briefly(() => {
        loop = new CompiledLoop(graph, options, place, translated, values, inputs);
        return { result: use(loop) };
      });
    });
    return outcome ? outcome.result : loop && { leftAt: loop.superstep };
  }

  private workspaceOf(edges: Edges): Workspace {
    const kept = this.workspaces.get(runtime.exchange) ?? [];
    const workspace =
      kept.find((other) => other.serves(edges)) ?? new Workspace(edges, compiledArena(countItems(edges)));
    const latest = [workspace, ...kept.filter((other) => other !== workspace)];
    for (const { arena } of latest.splice(maxWorkspaces)) engineArenas.release(arena);
    this.workspaces.set(runtime.exchange, latest);
    return workspace;
  }
}

/** A mistake in the options is left for JavaScript to report. */
function isOfScript({ sendMsg, mergeMsg }: Options): boolean {
  return (
    sourceOf(sendMsg) !== undefined && (typeof mergeMsg === 'function' || ['sum', 'min', 'max'].includes(mergeMsg))
  );
}

/** Nothing if JavaScript must run instead. The trace is told either way. */
function unlessLeft<Result>(work: () => Result): Result | undefined {
  try {
    note({ compiled: true });
    return work();
  } catch (error) {
    if (!(error instanceof ExitReached)) throw error;
    const { reason, file, line } = error.obstacle;
    note({ compiled: false, reason, ...(line !== undefined && { file, line }) });
    return undefined;
  }
}

function checkPlainRun(observer: StepObserver | undefined): void {
  if (Object.values(runtime.optimisations).includes(false))
    throw new ExitReached({ reason: 'an optimisation is switched off' });
  if (observer && !runtime.settings.recorder?.onlyCounts)
    throw new ExitReached({ reason: 'the step is recorded in detail' });
}

const unavailable: Obstacle = { reason: 'WebAssembly is not available here' };

/** Collective. Small work gets one too, so that a program runs in the same way on a sample as on the whole graph. */
function compiledArena(numItems: number): EngineArena {
  const arena = arenaFor(Math.max(numItems, arenaLimits.fromItems));
  agreeOn(arena.memory ? '' : unavailable);
  return arena;
}
