import type { Loop, LoopOptions, LoopPlace } from '../messaging/loop.ts';
import type { MessageOptions } from '../messaging/messenger.ts';
import type { Edges } from '../storage/edges.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { Vertices } from '../storage/vertices.ts';
import type { StepObserver } from '../trace/step-observer.ts';

/** A user's function of a vertex, and the arguments that it takes. */
export type VertexMap =
  | { readonly takes: 'id, value' | 'value, id'; readonly call: unknown }
  | {
      readonly takes: 'id, value, other';
      readonly call: unknown;
      readonly other: Vertices;
      /** Whether a vertex that `other` lacks keeps its value. Otherwise the function is given `undefined`. */
      readonly keepsUnmatched: boolean;
    };

/** A user's function of an edge. A triplet has the vertex values of the given sides. */
export interface EdgeMap {
  readonly takes: 'attr' | 'edge';
  readonly call: unknown;
  readonly sides: number;
}

/** A compiled loop that met something which only JavaScript can do, in this superstep. */
export interface LeftOff {
  readonly leftAt: number;
}

/**
 * Runs operators as WebAssembly. Each call is collective, and gives nothing on all workers alike if JavaScript must run
 * instead. It is an interface because the compiler is large, and is loaded only with a script.
 */
export interface Compiler {
  mapVertices(vertices: Vertices, map: VertexMap): Vertices | undefined;
  mapEdges(graph: GraphState, map: EdgeMap): Edges | undefined;
  aggregateMessages(
    graph: GraphState,
    options: MessageOptions<unknown, unknown, unknown>,
    observer?: StepObserver,
  ): Vertices | undefined;
  /** The loop is valid only until `use` returns. */
  withLoop<Result>(
    graph: GraphState,
    options: LoopOptions,
    place: LoopPlace,
    use: (loop: Loop) => Result,
  ): Result | LeftOff | undefined;
}
