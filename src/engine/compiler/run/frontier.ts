import type { EdgeDirection } from '../../edge.ts';
import { type ActiveSet, planScan } from '../../messaging/scan-plan.ts';
import type { EdgePartition } from '../../storage/edge-partition.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import type { HeldPartition } from './workspace.ts';

/** From this share of active replicas on, a pass over all clusters beats looking for the active ones. */
const denseShare = 1 / 16;
/** Indexing a partition's edges by destination costs about as much as this many passes over them. */
const passesPerIndex = 8;

/** The active replicas of one edge partition, and the ranges of edges that they call for. */
export class Frontier {
  /** For the routines that fill it. */
  readonly arrays: { readonly active: Uint8Array; readonly activeList: Int32Array; readonly activeSize: Int32Array };
  readonly ranges: { readonly sources: Int32Array; readonly starts: Int32Array; readonly ends: Int32Array };
  private readonly partition: EdgePartition;
  private readonly held: HeldPartition;
  private readonly arena: EngineArena;
  private readonly bits: Int32Array;
  private readonly span: Int32Array;
  private clusterOf?: Int32Array;
  private incoming?: { readonly firsts: Int32Array; readonly clusters: Int32Array };
  private needlessPasses = 0;

  /** Without `canNarrow`, every edge is always active, and no room is set aside. */
  constructor(partition: EdgePartition, held: HeldPartition, arena: EngineArena, canNarrow: boolean) {
    const [numLocals, numClusters] = canNarrow ? [partition.dense.length, partition.clusterSource.length] : [0, 0];
    this.partition = partition;
    this.held = held;
    this.arena = arena;
    this.arrays = { active: arena.bytes(numLocals), activeList: arena.ints(numLocals), activeSize: arena.ints(1) };
    this.ranges = { sources: arena.ints(numClusters), starts: arena.ints(numClusters), ends: arena.ints(numClusters) };
    this.bits = arena.ints((numClusters >> 5) + 1);
    this.span = arena.ints(2);
  }

  clear(): void {
    const { active, activeList, activeSize } = this.arrays;
    if (activeSize[0] > active.length * denseShare) this.arena.clear(active);
    else if (activeSize[0] > 0) this.arena.loops.clearMarks(active, activeList, activeSize[0]);
    activeSize[0] = 0;
  }

  /** Fills `ranges` with whole clusters and returns how many, or nothing if all clusters are to be scanned. */
  plan(direction: EdgeDirection): number | undefined {
    const { arena, bits, span, held, ranges } = this;
    const { active, activeList, activeSize } = this.arrays;
    const [size] = activeSize;
    if (size === 0) return 0;
    if (size > 1 && size > active.length * denseShare) return undefined;
    if (direction === 'in' || direction === 'either') {
      if (++this.needlessPasses <= passesPerIndex) return undefined;
      this.incoming ??= this.indexIncoming();
      arena.loops.markIncoming(activeList, size, this.incoming.firsts, this.incoming.clusters, bits, span);
    }
    if (direction !== 'in') {
      this.clusterOf ??= arena.hold(this.partition.clusterOf);
      arena.loops.markOutgoing(activeList, size, this.clusterOf, bits, span);
    }
    return arena.loops.listMarkedClusters(
      bits,
      span,
      held.sources,
      held.starts,
      ranges.sources,
      ranges.starts,
      ranges.ends,
    );
  }

  /** A trace counts the edges that were looked at, so it gets the same plan as in JavaScript. `scan` is given each filling of `ranges`. */
  planAsTraced(direction: EdgeDirection, scan: (count: number | undefined) => void): void {
    const { active, activeList, activeSize } = this.arrays;
    const set: ActiveSet = { counts: active, used: activeList, size: activeSize[0] };
    const plan = planScan(this.partition, direction, set);
    const room = this.ranges.sources.length;
    if (plan.sources === this.partition.clusterSource) scan(undefined);
    else {
      for (let first = 0; first < plan.sources.length; first += room) {
        for (const name of ['sources', 'starts', 'ends'] as const)
          this.ranges[name].set(plan[name].subarray(first, first + room));
        scan(Math.min(room, plan.sources.length - first));
      }
    }
  }

  private indexIncoming(): NonNullable<Frontier['incoming']> {
    const { arena } = this;
    const { sources, starts, dst } = this.held;
    const [firsts, clusters] = [arena.ints(this.partition.dense.length + 1), arena.ints(dst.length)];
    const next = firsts.subarray(1);
    arena.loops.tally(dst, dst.length, next);
    arena.loops.sizesToStarts(next, next.length);
    arena.loops.listIncomingClusters(starts, sources.length, dst, next, clusters);
    return { firsts, clusters };
  }
}
