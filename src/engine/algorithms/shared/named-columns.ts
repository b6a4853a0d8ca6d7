import type { Graph } from '../../graph.ts';
import type { VertexId } from '../../graph-data.ts';
import type { Owned } from '../../runtime/runtime.ts';
import type { Vertices } from '../../storage/vertices.ts';

/** A kernel's result of several numbers for each vertex. A record per vertex would take longer to hand in than to compute. */
export class NamedColumns {
  /** They come in the order that the fields of such a record would have. */
  readonly columns: readonly (readonly [name: string, vertices: Vertices])[];

  constructor({ state }: Graph<unknown, unknown>, names: readonly VertexId[], columns: readonly Owned<Float64Array>[]) {
    const record = Object.fromEntries(
      names.map((name, i): [string, Vertices] => [String(name), { ...state.vertices, values: columns[i] }]),
    );
    this.columns = Object.entries(record);
  }
}
