import { runtime } from '../../runtime/runtime.ts';
import { lookUp, upTo } from '../../storage/int-arrays.ts';
import { type Adjacency, transposed } from '../shared/adjacency.ts';
import { fromLeader, sumOverWorkers } from '../shared/dense.ts';
import { orient } from '../triangle-count/kernel.ts';

/**
 * By dense id: the highest truss that one of its edges is in, or 0. The workers share the count of each edge's triangles, its
 * support. The leader then removes the edges of lowest support, level by level, which lowers others.
 */
export function trussNumbers(out: Adjacency): Int32Array {
  // Vertices go by falling degree from here on. An edge is its position in `hubs`, which has its end of higher degree.
  const { start, neighbors: hubs, rank, arena } = orient(out, transposed(out));
  const { loops } = arena;
  const { exchange } = runtime;
  const count = rank.length;
  const numEdges = start[count];
  const [byVertex, byEdge] = [(): Int32Array => arena.ints(count + 1), (): Int32Array => arena.ints(numEdges)];
  const support = byEdge();
  loops.countSupport(start, hubs, count, exchange.rank, exchange.size, arena.bytes(count), byVertex(), support);
  sumOverWorkers(support);
  return fromLeader(() => {
    const [first, end, others] = [byVertex(), byVertex(), byEdge()];
    const [neighbors, edges] = [arena.ints(2 * numEdges), arena.ints(2 * numEdges)];
    loops.tally(hubs, numEdges, first);
    loops.addListLengths(start, count, first);
    loops.sizesToStarts(first, count + 1);
    loops.listBothEnds(start, hubs, count, first, byVertex(), end, neighbors, edges, others);
    const trusses = byVertex();
    const lists = [first, end, neighbors, edges, byVertex()] as const;
    const waiting = [byVertex().fill(-1), byEdge(), byVertex()] as const;
    const room = [upTo(numEdges, arena), byVertex().fill(-1), byVertex()] as const;
    loops.peelTrusses(count, numEdges, hubs, others, support, ...lists, ...waiting, ...room, trusses);
    return lookUp(trusses, rank, arena);
  });
}
