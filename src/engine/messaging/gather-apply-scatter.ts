import { checkChoice, checkFunction, checkLimit, checkOptions } from '../checks.ts';
import type { EdgeContext } from '../edge.ts';
import { renamingFunctions } from '../errors.ts';
import type { VertexId } from '../graph-data.ts';
import type { NeighborDirection } from '../operators/neighborhoods.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { passingMessages } from '../trace/scopes.ts';
import { Messenger } from './messenger.ts';
import { type MergeMsg, mergeOf } from './reducers.ts';
import type { ActiveEnds } from './send-job.ts';
import { Supersteps } from './supersteps.ts';

/** An edge, seen from the vertex that is running. */
export interface GasEdge<VD, ED, Id extends VertexId = VertexId> {
  readonly id: Id;
  readonly value: VD;
  readonly neighborId: Id;
  readonly neighborValue: VD;
  readonly attr: ED;
}

export interface GasOptions<VD, ED, Sum, Id extends VertexId = VertexId> {
  /** The edges to gather from: `'in'` by default. */
  readonly gatherEdges?: NeighborDirection;
  gather(edge: GasEdge<VD, ED, Id>): Sum;
  readonly sum: MergeMsg<Sum>;
  /** `total` is undefined for a vertex with no edge to gather from. */
  apply(id: Id, value: VD, total: Sum | undefined): VD;
  /** The edges to scatter on: `'out'` by default. */
  readonly scatterEdges?: NeighborDirection;
  /** Sees the new values. Returning true signals the neighbour, which then runs in the next round. */
  scatter(edge: GasEdge<VD, ED, Id>): boolean;
  /** How many rounds to run, at most. */
  readonly maxIterations?: number;
}

type Context = EdgeContext<unknown, unknown, unknown>;

const directions = ['in', 'out', 'either'] as const;

/** Calls `visit` from each end of the edge that is running and looks in that direction, with a way to reach both ends. */
function fromRunningEnds(
  direction: NeighborDirection,
  visit: (edge: GasEdge<unknown, unknown>, t: Context, isSrc: boolean) => void,
): (t: Context) => void {
  return (t) => {
    const { srcId, dstId, srcAttr, dstAttr, attr } = t;
    const { isSrcActive, isDstActive } = t as Context & ActiveEnds;
    if (direction !== 'in' && isSrcActive)
      visit({ id: srcId, value: srcAttr, neighborId: dstId, neighborValue: dstAttr, attr }, t, true);
    if (direction !== 'out' && isDstActive)
      visit({ id: dstId, value: dstAttr, neighborId: srcId, neighborValue: srcAttr, attr }, t, false);
  };
}

/** GraphLab's synchronous engine (Gonzalez et al., 2012). A round is two steps: gather, and then apply with scatter. */
export function gatherApplyScatter(graph: GraphState, options: GasOptions<unknown, unknown, unknown>): GraphState {
  checkOptions('gatherApplyScatter', options, [
    'gatherEdges',
    'gather',
    'sum',
    'apply',
    'scatterEdges',
    'scatter',
    'maxIterations',
  ]);
  const { gather, apply, scatter } = options;
  for (const name of ['gather', 'apply', 'scatter'] as const) checkFunction(name, options[name]);
  const gatherEdges = checkChoice('gatherEdges', options.gatherEdges ?? 'in', directions);
  const scatterEdges = checkChoice('scatterEdges', options.scatterEdges ?? 'out', directions);
  const maxIterations = checkLimit('maxIterations', options.maxIterations);
  const mergeMsg = mergeOf(options.sum, 'sum');

  return passingMessages('gatherApplyScatter', graph, (observer) => {
    const sendGathered = fromRunningEnds(gatherEdges, (edge, t, isSrc) =>
      isSrc ? t.sendToSrc(gather(edge)) : t.sendToDst(gather(edge)),
    );
    const sendSignal = fromRunningEnds(scatterEdges, (edge, t, isSrc) => {
      if (scatter(edge)) (isSrc ? t.sendToDst : t.sendToSrc)(true);
    });
    const loop = new Supersteps(graph, { vprog: apply, sendMsg: sendGathered, mergeMsg }, observer);
    const signals = new Messenger(graph.edges, { sendMsg: sendSignal, mergeMsg: () => true });
    let running = loop.present;
    for (let round = 1; ; round++) {
      renamingFunctions({ sendMsg: 'gather', mergeMsg: 'sum' }, () => {
        loop.begin(2 * round - 2);
        loop.activate(running);
        loop.communicate(gatherEdges);
        loop.finish({ scan: gatherEdges, style: 'gather' });
      });
      const signalled = renamingFunctions({ vprog: 'apply', sendMsg: 'scatter' }, () => {
        loop.begin(2 * round - 1);
        loop.apply({ slots: running });
        return loop.communicate(scatterEdges, signals);
      });
      const end = signalled === 0 ? 'quiet' : round === maxIterations ? 'limit' : undefined;
      if (end === 'limit')
        loop.reportLimit(`The run stopped at maxIterations = ${maxIterations} while vertices were still signalled.`);
      loop.finish({ scan: scatterEdges, end, style: 'scatter' });
      if (end) return loop.result();
      running = signals.inboxes.map((inbox) => inbox.sorted().slice());
    }
  });
}
