import { type Owned, runtime } from '../../runtime/runtime.ts';
import { countItems, type Edges } from '../../storage/edges.ts';
import { arenaFor, type EngineArena } from '../../wasm/engine-arena.ts';
import { ReplicaRoutes } from './replica-routes.ts';

/** An edge partition as the first arguments of a loop over its edges. */
export type Clusters = readonly [sources: Int32Array, starts: Int32Array, numClusters: number, dst: Int32Array];

/** Ships `values`, has each edge partition `addUp` into zeros by local number, and replaces `sums` by what arrives. */
export type Pass = (
  values: Owned<Float64Array>,
  sums: Owned<Float64Array>,
  addUp: (partition: number, replicas: Float64Array, partials: Float64Array) => void,
) => void;

/**
 * `aggregateMessages` for kernels whose values and messages are numbers or vectors of them, merged by adding. Every sum is
 * grouped and ordered as the operator does it, so a kernel and its program agree to the bit.
 */
export class EdgePasses {
  readonly arena: EngineArena;
  readonly clusters: Owned<Clusters>;
  private readonly edges: Edges;
  private readonly routesByRole: ReplicaRoutes[] = [];

  constructor(edges: Edges) {
    const arena = arenaFor(countItems(edges));
    this.edges = edges;
    this.arena = arena;
    this.clusters = edges.partitions.map(({ clusterSource, clusterStart, dst }) => [
      arena.hold(clusterSource),
      arena.hold(clusterStart),
      clusterSource.length,
      arena.hold(dst),
    ]);
  }

  /** `width` zeros for each slot of each vertex partition. */
  bySlot(width = 1): Owned<Float64Array> {
    const { numPartitions, members } = this.edges.index;
    return runtime.eachOwned(numPartitions, (owner) => this.arena.numbers(members[owner].length * width));
  }

  /** `width` zeros for each local number of each edge partition. */
  byReplica(width = 1): Owned<Float64Array> {
    return this.edges.partitions.map(({ dense }) => this.arena.numbers(dense.length * width));
  }

  /** The routes to the replicas that play `role`. They are laid out on first use. */
  routes(role: number): ReplicaRoutes {
    this.routesByRole[role] ??= new ReplicaRoutes(this.edges, role, this.arena);
    return this.routesByRole[role];
  }

  /** A pass that reads `width` numbers at the ends `from` of each edge, and adds `sumWidth` at its ends `to`. */
  between(from: number, to: number, width = 1, sumWidth = width): Pass {
    const { arena } = this;
    const [readers, targets] = [this.routes(from), this.routes(to)];
    const [replicas, partials] = [this.byReplica(width), this.byReplica(sumWidth)];
    return (values, sums, addUp) => {
      readers.ship(values, replicas, width);
      partials.forEach((zeros, partition) => void addUp(partition, replicas[partition], arena.clear(zeros)));
      sums.forEach((arrived) => void arena.clear(arrived));
      targets.addToOwners(partials, sums, sumWidth);
    };
  }
}
