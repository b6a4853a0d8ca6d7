import { checkFunction } from './checks.ts';
import { SuperstepError } from './errors.ts';
import type { Graph } from './graph.ts';
import type { EdgeRow, VertexId, VertexRow } from './graph-data.ts';
import type { PregelOptions } from './messaging/pregel.ts';
import { algorithm, stage } from './trace/scopes.ts';
import { isObject } from './values/kinds.ts';
import { type Weighted, weightOf } from './weights.ts';

/** A script's parameters, from `--param` or the app's form. */
export type Params = Readonly<Record<string, number | bigint | string | boolean>>;

export interface PregelProgram<VD, Msg, ED = number> extends PregelOptions<VD, ED, Msg> {
  /** The value that a vertex starts with, from its id and its row of the vertex table. */
  readonly init: (id: VertexId, row: VertexRow) => VD;
  /** What `sendMsg` reads as `t.attr`. Without it, that is the edge's weight. */
  readonly initEdge?: (row: EdgeRow) => ED;
}

/** A whole script: it returns the graph with its own edges and the program's final vertex values. */
export interface PregelScript<VD, Msg, ED, P> {
  <Attr, Id extends VertexId>(graph: Graph<unknown, Attr, Id>, params?: P): Graph<VD, Attr, Id>;
  /** The vertex program for some parameters, so that a test can call its functions one by one. */
  readonly program: (params: P) => PregelProgram<VD, Msg, ED>;
}

/**
 * Makes a script out of one vertex program. TypeScript infers the message type from `initialMsg` only once `params`
 * has a type or is left out. Until then it takes messages to be of the vertex value's type.
 */
export function definePregel<VD, Msg = VD, ED = number, P = Params>(
  program: (params: P) => PregelProgram<VD, Msg, ED>,
): PregelScript<VD, Msg, ED, P> {
  checkFunction('The argument of definePregel', program);
  const script = <Attr, Id extends VertexId>(graph: Graph<unknown, Attr, Id>, params = {} as P): Graph<VD, Attr, Id> =>
    algorithm(() => {
      const defined = program(params);
      if (!isObject(defined)) {
        throw new SuperstepError('The function given to definePregel must return the program: (params) => ({ … }).');
      }
      const { init, initEdge, ...options } = defined;
      checkFunction('init', init);
      const withEdges = initEdge
        ? graph.mapEdgesAs('initEdge', (edge) => initEdge(edge.attr as EdgeRow))
        : graph.mapEdgesLazily((attr) => weightOf(attr as Weighted) as ED);
      const start: Graph<VD, ED, Id> = withEdges.mapVerticesAs('init', (id, row) => init(id, row as VertexRow));
      return graph.withVertices(stage('Pregel', () => start.pregel(options)).vertices);
    });
  return Object.assign(script, { program });
}
