import type { Owned } from '../runtime/runtime.ts';
import type { Column } from '../values/column.ts';
import type { Edges } from './edges.ts';
import type { Vertices } from './vertices.ts';

/** The vertex values that edge partitions hold, by local number. */
export interface ReplicatedView {
  readonly replicas: Owned<Column>;
  /** Which replicas are filled: those that play SRC, DST or either role. */
  readonly sides: number;
  /** The owners' values that were shipped. A derived graph compares its own with these and ships the difference. */
  readonly shipped: Owned<Column>;
}

/** What a `Graph` is made of. Only the view ever changes, and it is a cache. */
export interface GraphState {
  readonly vertices: Vertices;
  readonly edges: Edges;
  view?: ReplicatedView;
}
