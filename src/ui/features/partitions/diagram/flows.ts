// What passes between the vertex partitions and the edge partitions in one phase, and along which curve.

import { counted, truncate } from '../../../kit/text.ts';
import type { Path, Point } from '../../../render/picture/geometry.ts';
import type { Rect } from './box-layout.ts';
import { messageText, type Stage, valueText } from './stage.ts';

interface Flow {
  readonly owner: number;
  readonly partition: number;
  readonly count: number;
  /** Set when it concerns one vertex: its place, and what travels. A bare route has no text. */
  readonly place?: number;
  readonly text?: string;
}

export interface RoutedFlow extends Flow {
  readonly title: string;
  /** In the direction of travel. */
  readonly path: Path;
  /** Its place among the flows that end at the same box, and the width that each of them has there. */
  readonly port: number;
  readonly portWidth: number;
  /** From the edge partition's rim to the replica. */
  readonly tail?: readonly [Point, Point];
}

const maxBundles = 300;
const maxTokensPerBox = 6;

/** One flow for each pair of partitions, heaviest first. */
function bundles({ step, phase, graph }: Stage): Flow[] {
  if (!step || (phase !== 'ship' && phase !== 'merge')) return [];
  const width = (phase === 'ship' ? graph.edgePartitions : graph.vertexPartitions).length;
  const flows: Flow[] = [];
  (phase === 'ship' ? step.counters.shipped : step.counters.combined).forEach((count, cell) => {
    if (count === 0) return;
    const [from, to] = [Math.floor(cell / width), cell % width];
    flows.push(phase === 'ship' ? { owner: from, partition: to, count } : { owner: to, partition: from, count });
  });
  return flows.sort((a, b) => b.count - a.count);
}

/** One flow for each value or combined message of a vertex. */
function singles(stage: Stage, place: number): Flow[] {
  const { id, owner, name } = stage.map.vertices[place];
  const detail = stage.step?.detail;
  const flow = (partition: number, text: string): Flow => ({
    owner,
    partition,
    count: 1,
    place,
    text: stage.plan.density === 'rich' ? `${truncate(name, 8)}: ${text}` : text,
  });
  if (detail && stage.phase === 'ship') {
    const { shippedTo, after } = detail.vertices[place];
    return shippedTo.map((partition) => flow(partition, valueText(stage, after)));
  }
  if (!detail || stage.phase !== 'merge') return [];
  return detail.partials
    .filter(({ to }) => to === id)
    .map(({ partition, value }) => flow(partition, messageText(value)));
}

/** Spreads the flows that meet one box along its side, in an order that keeps them from tangling. */
function ports(
  flows: readonly Flow[],
  boxOf: (flow: Flow) => Rect,
  order: (flow: Flow) => number,
): Map<Flow, { x: number; port: number; portWidth: number }> {
  const byBox = new Map<Rect, Flow[]>();
  for (const flow of flows.toSorted((a, b) => order(a) - order(b)))
    byBox.set(boxOf(flow), [...(byBox.get(boxOf(flow)) ?? []), flow]);
  return new Map(
    [...byBox].flatMap(([{ left, width }, members]) => {
      const portWidth = width / members.length;
      return members.map((flow, port) => [flow, { x: left + (port + 0.5) * portWidth, port, portWidth }] as const);
    }),
  );
}

function describe({ step, phase, map }: Stage, { owner, partition, count, place, text }: Flow): string {
  const [above, below] = [`vertex partition ${owner}`, `edge partition ${partition}`];
  if (place !== undefined && text === undefined) return `${map.vertices[place].name} has a replica in ${below}`;
  const load = text ?? counted(count, phase === 'ship' ? 'value' : 'message');
  if (step?.style === 'classic') return `${load} from vertex partition ${partition} to ${above}`;
  return phase === 'ship' ? `${load} from ${above} to ${below}` : `${load} from ${below} to ${above}`;
}

/** Classic Pregel's messages leave one vertex partition on its left, dip into the channel, and enter another on its right. */
function routeDirectly(stage: Stage, flows: readonly Flow[]): RoutedFlow[] {
  const { vertexBoxes, edgeBoxes } = stage.plan;
  const exits = vertexBoxes.map((box) => ({ ...box, width: box.width * 0.3 }));
  const entries = vertexBoxes.map((box) => ({ ...box, left: box.left + box.width * 0.3, width: box.width * 0.7 }));
  const leaving = ports(
    flows,
    ({ partition }) => exits[partition],
    ({ owner }) => entries[owner].left,
  );
  const arriving = ports(
    flows,
    ({ owner }) => entries[owner],
    ({ partition }) => exits[partition].left,
  );
  const top = vertexBoxes[0].top + vertexBoxes[0].height;
  const at = (x: number, share: number): Point => ({ x, y: top + (edgeBoxes[0].top - top) * share });
  return flows.flatMap((flow) => {
    const [from, to] = [leaving.get(flow), arriving.get(flow)];
    if (!from || !to) return [];
    const path = [at(from.x, 0), at(from.x, 0.95), at(to.x, 0.95), at(to.x, 0.55), at(to.x, 0)];
    return [{ ...flow, title: describe(stage, flow), path, port: to.port, portWidth: to.portWidth }];
  });
}

function route(stage: Stage, flows: readonly Flow[]): RoutedFlow[] {
  const { plan, map, step, phase } = stage;
  if (step?.style === 'classic' && phase === 'merge') return routeDirectly(stage, flows);
  const upperBox = ({ owner }: Flow): Rect => plan.vertexBoxes[owner];
  const lowerBox = ({ partition }: Flow): Rect => plan.edgeBoxes[partition];
  const spot = ({ place }: Flow): Point | undefined =>
    place === undefined || plan.density === 'summary' ? undefined : map.vertices[place].point;
  const upper = ports(flows, upperBox, (flow) => lowerBox(flow).left + (spot(flow)?.x ?? 0));
  const lower = ports(flows, lowerBox, (flow) => spot(flow)?.x ?? upperBox(flow).left);
  return flows.flatMap((flow) => {
    const [above, below, box, replica] = [upper.get(flow), lower.get(flow), lowerBox(flow), spot(flow)];
    if (!above || !below) return [];
    const top = upperBox(flow).top + upperBox(flow).height;
    const at = (x: number, share: number): Point => ({ x, y: top + (box.top - top) * share });
    // The last stretch is straight, and tokens rest on it side by side.
    const shares = [0, 0.18, 0.42, 0.66, 1];
    const [from, to] = phase === 'merge' ? [below.x, above.x] : [above.x, below.x];
    const path = shares.map((share, turn) => at(turn < 2 ? from : to, phase === 'merge' ? 1 - share : share));
    const { port, portWidth } = phase === 'merge' ? above : below;
    const tail = replica && ([at(below.x, 1), { x: box.left + replica.x, y: box.top + replica.y }] as const);
    return [
      {
        ...flow,
        title: describe(stage, flow),
        path,
        port,
        portWidth,
        tail,
      },
    ];
  });
}

export interface Flows {
  readonly bundles: readonly RoutedFlow[];
  /** How many bundles there were before the lightest were left out. */
  readonly recorded: number;
  readonly singles: readonly RoutedFlow[];
}

/** Every value travels by itself while they fit. Otherwise they are bundled, and only the selected vertex's are apart. */
export function flowsAt(stage: Stage): Flows {
  const { plan, map, selected, step, phase } = stage;
  const all = bundles(stage);
  if (plan.density === 'rich' && step?.detail && all.length > 0) {
    const each = route(
      stage,
      map.vertices.flatMap((_, place) => singles(stage, place)),
    );
    if (each.every(({ port, portWidth }) => port < maxTokensPerBox && portWidth > 1.8 * plan.rem))
      return { bundles: [], recorded: 0, singles: each };
  }
  let own: Flow[] = [];
  if (selected !== undefined) {
    const { owner, replicas } = map.vertices[selected];
    const isMoving = phase === 'ship' || phase === 'merge';
    own = isMoving
      ? singles(stage, selected)
      : replicas.map((partition) => ({ owner, partition, count: 0, place: selected }));
  }
  return {
    bundles: route(stage, all.slice(0, maxBundles)),
    recorded: all.length,
    singles: route(stage, own.slice(0, maxBundles)),
  };
}
