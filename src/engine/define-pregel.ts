import { checkFunction } from './checks.ts';
import { SuperstepError } from './errors.ts';
import type { Graph } from './graph.ts';
import type { EdgeRow, VertexId, VertexRow } from './graph-data.ts';
import type { ClassicPregelOptions } from './messaging/classic-pregel.ts';
import type { GasOptions } from './messaging/gather-apply-scatter.ts';
import type { PregelOptions } from './messaging/pregel.ts';
import { algorithm, stage } from './trace/scopes.ts';
import { isObject } from './values/kinds.ts';

/** A script's parameters, from `--param` or the app's form. */
export type Params = Readonly<Record<string, number | bigint | string | boolean>>;

/** What every style of vertex program starts from. Both are methods, so a program may declare narrower ids and rows. */
export interface ProgramStart<VD, ED> {
  /** The value that a vertex starts with, from its id and its row of the vertex table. */
  init(id: VertexId, row: VertexRow): VD;
  /** What the program reads as an edge's `attr`. Without it, that is the edge's weight. */
  initEdge?(row: EdgeRow): ED;
}

export interface PregelProgram<VD, Msg, ED = number> extends ProgramStart<VD, ED>, PregelOptions<VD, ED, Msg> {}
export interface ClassicProgram<VD, Msg, ED = number> extends ProgramStart<VD, ED>, ClassicPregelOptions<VD, ED, Msg> {}
export interface GasProgram<VD, Sum, ED = number> extends ProgramStart<VD, ED>, GasOptions<VD, ED, Sum> {}

/** A whole script: it returns the graph with its own edges and the program's final vertex values. */
export interface ProgramScript<VD, Program, P> {
  <Attr, Id extends VertexId>(graph: Graph<unknown, Attr, Id>, params?: P): Graph<VD, Attr, Id>;
  /** The vertex program for some parameters, so that a test can call its functions one by one. */
  readonly program: (params: P) => Program;
  readonly style: 'pregel' | 'classic' | 'gas';
}

/** A program whose values are ids sends ids, though its `initialMsg` is a number such as `Infinity`. */
type MessageOf<VD, Msg> = NoInfer<[VD, VertexId, Msg] extends [VertexId, VD, number] ? VD : Msg>;

const names = {
  pregel: { definer: 'definePregel', stage: 'Pregel' },
  classic: { definer: 'defineClassicPregel', stage: 'Classic Pregel' },
  gas: { definer: 'defineGas', stage: 'Gather, apply, scatter' },
};

/**
 * Makes a script out of one vertex program. TypeScript infers the message type from `initialMsg` only once `params`
 * has a type or is left out. Until then it takes messages to be of the vertex value's type, and the value to be a number
 * unless `init` takes an argument.
 */
export function definePregel<VD = number, Msg = VD, ED = number, P = Params>(
  program: (params: P) => PregelProgram<VD, MessageOf<VD, Msg>, ED> & { readonly initialMsg: Msg },
): ProgramScript<VD, PregelProgram<VD, MessageOf<VD, Msg>, ED>, P> {
  return defineScript('pregel', program, (graph: Graph<VD, ED>, options) => graph.pregel(options));
}

/** The same for a program with `compute(vertex, messages)`. Messages are numbers unless a type is given. */
export function defineClassicPregel<VD = number, Msg = number, ED = number, P = Params>(
  program: (params: P) => ClassicProgram<VD, Msg, ED>,
): ProgramScript<VD, ClassicProgram<VD, Msg, ED>, P> {
  return defineScript('classic', program, (graph: Graph<VD, ED>, options) => graph.classicPregel(options));
}

/** The same for GraphLab's gather, apply and scatter. */
export function defineGas<VD = number, Sum = number, ED = number, P = Params>(
  program: (params: P) => GasProgram<VD, Sum, ED>,
): ProgramScript<VD, GasProgram<VD, Sum, ED>, P> {
  return defineScript('gas', program, (graph: Graph<VD, ED>, options) => graph.gatherApplyScatter(options));
}

function defineScript<VD, ED, Program extends ProgramStart<VD, ED>, P>(
  style: keyof typeof names,
  program: (params: P) => Program,
  run: (graph: Graph<VD, ED>, options: Omit<Program, keyof ProgramStart<VD, ED>>) => Graph<VD, ED>,
): ProgramScript<VD, Program, P> {
  const { definer } = names[style];
  checkFunction(`The argument of ${definer}`, program);
  const script = <Attr, Id extends VertexId>(graph: Graph<unknown, Attr, Id>, params = {} as P): Graph<VD, Attr, Id> =>
    algorithm(() => {
      const defined = program(params);
      if (!isObject(defined)) {
        throw new SuperstepError(`The function given to ${definer} must return the program: (params) => ({ … }).`);
      }
      const { init, initEdge, ...options } = defined;
      checkFunction('init', init);
      const withEdges = initEdge ? graph.mapAttrsAs('initEdge', initEdge as (row: unknown) => ED) : graph.withWeights();
      const start = withEdges.mapVerticesAs('init', init as (id: VertexId, row: unknown) => VD);
      return graph.withVertices<VD>(stage(names[style].stage, () => run(start as never, options)).vertices as never);
    });
  return Object.assign(script, { program, style });
}
