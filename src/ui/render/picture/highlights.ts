// The vertices and edges that are picked out, as parts of a drawing.
import type { Chain } from '../../state/run/chain.ts';
import type { Recording } from '../../state/run/recording.ts';
import type { EdgeEnds } from '../../state/view/selection.ts';
import { type Drawing, directLink, type Link } from './drawing.ts';

export interface HighlightedChain {
  /** Places in the drawing's vertices. */
  readonly vertices: readonly number[];
  readonly links: readonly Link[];
  readonly isWhole: boolean;
}

export function linksBetween({ links }: Drawing, ends: EdgeEnds): Link[] {
  return links.filter(({ forward, backward }) =>
    [forward, backward].some((edge) => edge?.srcId === ends.srcId && edge.dstId === ends.dstId),
  );
}

export function highlightedChain(
  drawing: Drawing,
  { graphs, steps }: Recording,
  { changes, end }: Chain,
): HighlightedChain {
  const edges = new Set(
    changes.flatMap(
      ({ step, cause }) => (cause && graphs[steps[step.index - 1].graph].edges[cause.message.edge]) ?? [],
    ),
  );
  const direct = changes.flatMap(
    ({ cause }) => (cause?.message.edge === -1 && directLink(drawing, cause.message)) || [],
  );
  const ids = new Set([...changes.map(({ vertex }) => vertex), end.vertex]);
  return {
    vertices: [...ids].flatMap((id) => drawing.placeOf.get(id) ?? []),
    links: [...[...edges].flatMap((edge) => linksBetween(drawing, edge)), ...direct],
    isWhole: end.reason === 'start',
  };
}

/** `path` has positions in the graph's ids. */
export function highlightedPath(drawing: Drawing, path: readonly number[]): HighlightedChain {
  const ids = path.map((vertex) => drawing.scene.graph.ids[vertex]);
  const links = ids.slice(1).flatMap((dstId, hop) => {
    const forward = linksBetween(drawing, { srcId: ids[hop], dstId });
    return forward.length > 0 ? forward : linksBetween(drawing, { srcId: dstId, dstId: ids[hop] });
  });
  return { vertices: ids.flatMap((id) => drawing.placeOf.get(id) ?? []), links, isWhole: true };
}

/** The places in the drawing of some positions in the graph's ids. */
export function litPlaces({ scene, placeOf }: Drawing, vertices: Int32Array): Set<number | undefined> {
  return new Set(Array.from(vertices, (vertex) => placeOf.get(scene.graph.ids[vertex])));
}
