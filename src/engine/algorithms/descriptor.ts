import type { Graph } from '../graph.ts';
import type { EdgeRow, VertexId, VertexRow } from '../graph-data.ts';
import type { NamedColumns } from './shared/named-columns.ts';

interface ParameterBase {
  readonly name: string;
  readonly label: string;
  readonly description: string;
}

export type Parameter = ParameterBase &
  (
    | {
        readonly type: 'number' | 'integer';
        /** Without a default the parameter may be left out. */
        readonly default?: number;
        readonly min?: number;
        readonly max?: number;
        /** Giving this parameter sets the named one aside, default included. Giving both is an error. */
        readonly replaces?: string;
      }
    | { readonly type: 'boolean'; readonly default: boolean }
    | { readonly type: 'choice'; readonly default: string; readonly choices: readonly string[] }
    /** One id or name, or several with commas between. */
    | { readonly type: 'vertex' | 'vertices'; readonly required: boolean }
    /** The name of a vertex column. */
    | { readonly type: 'column'; readonly required: boolean }
  );

export type ParameterValue = number | boolean | string | VertexId | readonly VertexId[] | undefined;

export interface Output {
  readonly label: string;
  /** `quantity`: more is bigger. `distance`: less is nearer, `Infinity` is unreached. `category`: labels a group. */
  readonly kind: 'quantity' | 'distance' | 'category';
  /** Where values or results are objects, the field to show. */
  readonly field?: string;
  /** `rings`: equal values belong on one ring, with the highest in the middle. */
  readonly picture?: 'rings';
}

export interface RunContext {
  /** If not, the graph holds each edge of the file in both directions. */
  readonly directed: boolean;
  /** Gives a figure about the whole graph, to be shown beside the result. */
  report(label: string, value: number): void;
}

/** One algorithm, as the app's forms, the command's help and the docs see it. */
export interface Descriptor<Params = Readonly<Record<string, ParameterValue>>> {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Scale, direction and ties: what a reader needs to know beside the result. */
  readonly conventions: string;
  readonly parameters: readonly Parameter[];
  readonly output: Output;
  /** Above this many edges its steps take too long to record by default. The answer alone comes from a kernel. */
  readonly maxSteppedEdges?: number;
  run(graph: Graph<VertexRow, EdgeRow>, params: Params, context: RunContext): Graph<unknown, unknown> | NamedColumns;
}
