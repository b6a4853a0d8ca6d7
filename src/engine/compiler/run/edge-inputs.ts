import type { ReplicaRoutes } from '../../algorithms/shared/replica-routes.ts';
import type { Owned } from '../../runtime/runtime.ts';
import { DST, SRC } from '../../storage/edge-partition.ts';
import type { Edges } from '../../storage/edges.ts';
import type { Shape } from '../../values/shape.ts';
import type { WriteRoutine } from '../emit/module.ts';
import { packValues, unpackValues } from '../emit/ship.ts';
import { inputsOf, type Term } from '../translate/terms.ts';
import { type Arrays, once } from './linked-program.ts';
import type { StoredEdgeValues } from './stored-values.ts';
import type { Workspace } from './workspace.ts';

/** What the functions on edges turn out to read. Nothing else is shipped or copied. */
export class EdgeInputs {
  /** The sides and the columns of the vertex values. */
  readonly sides: number;
  readonly columns: readonly number[];
  readonly shape: Shape;
  readonly routes?: ReplicaRoutes;
  readonly edges: Edges;
  readonly workspace: Workspace;
  /** By edge partition. */
  readonly edgeValues: Owned<Arrays>;

  /** Collective. It must come before the operator's own arrays. `shape` is that of the vertex values. */
  constructor(
    terms: readonly Term[],
    shape: Shape,
    edges: Edges,
    stored: StoredEdgeValues | undefined,
    workspace: Workspace,
  ) {
    const inputs = inputsOf(terms);
    const columnsOf = (...names: string[]): number[] => [
      ...new Set(inputs.filter(({ of }) => names.includes(of)).map(({ column }) => column)),
    ];
    this.sides = (columnsOf('src').length > 0 ? SRC : 0) | (columnsOf('dst').length > 0 ? DST : 0);
    this.columns = columnsOf('src', 'dst');
    this.shape = shape;
    this.edges = edges;
    this.workspace = workspace;
    this.routes = this.sides === 0 ? undefined : workspace.routesTo(edges, this.sides);
    this.edgeValues = edges.partitions.map((_, partition) => {
      const read = (column: number): Float64Array => (stored as StoredEdgeValues).column(partition, column);
      const held = workspace.holdEdgeColumns(partition, columnsOf('edge').map(read));
      return Object.fromEntries<Arrays[string]>([
        ...columnsOf('edge').map((column, at) => [`edge.${column}`, held[at]] as const),
        ...columnsOf('edgeOfSrc').map(
          (column) => [`edgeOfSrc.${column}`, once(() => workspace.arena.hold(read(column)))] as const,
        ),
      ]);
    });
  }

  get routines(): Record<'packValues' | 'unpackValues', WriteRoutine> {
    return { packValues: packValues(this.columns), unpackValues: unpackValues(this.columns) };
  }
}
