import type { GraphData } from '../../../engine/graph-data.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { Drawing, Link } from './drawing.ts';

/** What a column says of one line. Its width goes from 0 for the thinnest to 1 for the widest. */
export interface LinkLook {
  readonly colour?: string;
  readonly width?: number;
}

/** For each of the graph's edges, by its place. */
export type LookOfEdge = (graph: GraphData, edge: number) => LinkLook;

/** A program may have replaced the edges' values, so their cells are found by their ends. */
export function linkLooksOf(
  { scene: { graph }, vertices, links, density }: Drawing,
  lookOf: LookOfEdge,
): Map<Link, LinkLook> {
  const placeOf = new Int32Array(graph.ids.length).fill(-1);
  for (const [place, { id }] of vertices.entries()) placeOf[positionOf(graph.ids, id)] = place;
  const isPaired = !graph.directed || density === 'dense';
  const keyOf = (from: number, to: number): number =>
    isPaired && from > to ? keyOf(to, from) : from * vertices.length + to;
  const edgesBetween = new Map<number, number[]>();
  for (let edge = 0; edge < graph.src.length; edge++) {
    const [from, to] = [placeOf[graph.src[edge]], placeOf[graph.dst[edge]]];
    if (from >= 0 && to >= 0) edgesBetween.set(keyOf(from, to), [...(edgesBetween.get(keyOf(from, to)) ?? []), edge]);
  }
  return new Map(
    links.map((link) => {
      const edge = edgesBetween.get(keyOf(link.from, link.to))?.[link.parallel];
      return [link, edge === undefined ? {} : lookOf(graph, edge)];
    }),
  );
}
