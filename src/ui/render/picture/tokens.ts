// What travels in each phase, read from the trace. The overlay only moves it.
import type { VertexId } from '../../../engine/graph-data.ts';
import type { StepDetail } from '../../../engine/trace/types.ts';
import type { Moment } from '../../state/run/moment.ts';
import { shownValue } from '../../state/run/shown-value.ts';
import { type Drawing, directLink, type Link } from './drawing.ts';

/** A value on its way along a link, from the vertex at place `from` toward the one at `to`. */
export interface Token {
  readonly link: Link;
  readonly from: number;
  readonly to: number;
  readonly value: unknown;
  readonly crosses: boolean;
  /** The edge partition that a shipped value goes to. */
  readonly shippedTo?: number;
}

/** A merged message, waiting at its vertex. */
export interface Inbox {
  readonly vertex: number;
  readonly value: unknown;
}

export interface Tokens {
  readonly moving: readonly Token[];
  /** How many there were before they were thinned out. */
  readonly recorded: number;
  readonly inboxes: readonly Inbox[];
}

const maxTokens = 2000;

function messages(drawing: Drawing, detail: StepDetail, shown: (value: unknown) => unknown): Token[] {
  const place = (id: VertexId): number => drawing.placeOf.get(id) ?? 0;
  return detail.messages.flatMap((message) => {
    const { edge, from, to, value, crosses } = message;
    const link = edge >= 0 ? drawing.linkOf[edge] : directLink(drawing, message);
    return link ? { link, from: place(from), to: place(to), value: shown(value), crosses } : [];
  });
}

/** A replica lives with its partition's edges, so a shipped value sets out along one of them. */
function shipments(drawing: Drawing, detail: StepDetail, { graph, output }: Moment): Token[] {
  const routes = new Map<string, Link>();
  for (const end of ['dstId', 'srcId'] as const) {
    for (const [index, edge] of graph.edges.entries()) {
      routes.set(`${drawing.placeOf.get(edge[end])} ${edge.partition}`, drawing.linkOf[index]);
    }
  }
  return detail.vertices.flatMap(({ shippedTo, after }, from) =>
    shippedTo.flatMap((partition) => {
      const link = routes.get(`${from} ${partition}`);
      if (!link) return [];
      const value = shownValue(after, output);
      const crosses = partition !== graph.vertices[from].owner;
      return [{ link, from, to: link.from === from ? link.to : link.from, value, crosses, shippedTo: partition }];
    }),
  );
}

export function tokensAt(drawing: Drawing, moment: Moment, selected: number | undefined): Tokens {
  const detail = moment.step?.detail;
  if (!detail) return { moving: [], recorded: 0, inboxes: [] };
  const { phase, step } = moment;
  // A signal carries nothing.
  const shown = (value: unknown): unknown => (step?.style === 'scatter' && phase !== 'apply' ? 'run' : value);
  const all =
    phase === 'apply' ? [] : phase === 'ship' ? shipments(drawing, detail, moment) : messages(drawing, detail, shown);
  const stride = Math.ceil(all.length / maxTokens);
  const moving = all.filter(({ from, to }, index) => index % stride === 0 || from === selected || to === selected);
  const inboxes = detail.vertices.flatMap(({ applied, inbox }, vertex) => {
    const held = phase === 'apply' ? applied : phase === 'merge' ? inbox : undefined;
    return held ? [{ vertex, value: shown(held.value) }] : [];
  });
  return { moving, recorded: all.length, inboxes };
}
