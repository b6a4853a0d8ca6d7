// Names on the overview: those of the most important vertices and of the groups, and never one over another.
import type { GraphData } from '../../../engine/graph-data.ts';
import { groupColours } from '../../kit/palette.ts';
import { shortValue, truncate } from '../../kit/text.ts';
import { nameOf } from '../../state/document/vertex-names.ts';
import { usePresenting } from '../../state/view/presenting.ts';
import { strokePath } from '../overlay/paint-graph.ts';
import type { Brush } from '../overlay/pen.ts';
import { haloText, setFont, strokeCircle } from '../overlay/pen.ts';
import type { Box, Point } from '../picture/geometry.ts';
import { overlap } from '../picture/geometry.ts';
import type { Group } from '../raster/code-scale.ts';
import { radiusOf } from '../raster/extent.ts';
import type { Styled, VertexFrame } from '../raster/painter.ts';
import type { View } from '../raster/view.ts';
import { onScreen } from '../raster/view.ts';
import type { Overview } from './overview.ts';

/** Each name gets about this many square pixels of the picture, so that names do not hide what they name. */
const roomPerName = 18_000;
/** With more vertices in view, one that does not stand out gets no name. */
const maxAllNamed = 700;
const numLeading = 6;

/** A bare number would be mistaken for a value. */
export function shownName(graph: GraphData, vertex: number): string {
  const name = nameOf(graph, graph.ids[vertex]);
  return /^-?\d+$/.test(name) ? `#${name}` : name;
}

/** A group of a column is called by its cell, and a group of the run after its best-connected member. */
export function groupName({ graph, colourColumn }: Overview, { central }: Group): string {
  return colourColumn ? shortValue(colourColumn.values[central]) : shownName(graph, central);
}

export function overviewEm(height: number): number {
  return 11.5 * (usePresenting.getState() ? 1.45 : 1) * Math.min(1.35, Math.max(1, Math.sqrt(height / 480)));
}

function paintLitEdges(context: Brush, { litEdges, palette }: Overview, at: (vertex: number) => Point): void {
  for (const [colour, width] of [
    [palette.background, 6],
    [palette.accent, 3],
  ] as const) {
    context.strokeStyle = colour;
    context.lineWidth = width;
    for (const edge of litEdges) strokePath(context, edge.map(at));
  }
}

export function paintNames(context: Brush, overview: Overview, view: View, frame: VertexFrame, styled: Styled): void {
  const { graph, layout, palette, style, litEdges } = overview;
  const em = overviewEm(view.height);
  const pen = { context, em, picture: { palette } };
  const at = (vertex: number): Point => onScreen(view, layout.positions, vertex);
  // The search field and the zoom buttons lie over two corners.
  const taken: Box[] = [
    { x: 0, y: 0, halfWidth: 10 * em, halfHeight: 2.6 * em },
    { x: view.width, y: view.height, halfWidth: 3.2 * em, halfHeight: 11 * em },
  ];
  const named = new Set<number>();

  /** Takes the first of the places, given as heights above the point, where the text is in view and covers no other. */
  const claim = (text: string, { x, y }: Point, rises: readonly number[], padding: number): Box | undefined => {
    if (x < 0 || y < 0 || x > view.width || y > view.height) return undefined;
    const [halfWidth, halfHeight] = [context.measureText(text).width / 2 + padding, em * 0.55 + padding / 2];
    const middle = Math.max(halfWidth, Math.min(view.width - halfWidth, x));
    const box = rises
      .map((rise) => ({ x: middle, y: y - rise, halfWidth, halfHeight }))
      .find(
        (each) =>
          each.y > halfHeight && each.y < view.height - halfHeight && !taken.some((other) => overlap(each, other)),
      );
    if (box) taken.push(box);
    return box;
  };
  const nameVertex = (vertex: number, radius: number, colour: string): boolean => {
    const text = truncate(shownName(graph, vertex), 24);
    const box = !named.has(vertex) && claim(text, at(vertex), [radius + em * 0.75, -radius - em * 0.75], 3);
    if (box) haloText(pen, text, box, colour);
    named.add(vertex);
    return Boolean(box);
  };

  paintLitEdges(context, overview, at);
  setFont(pen, 1.05, 700);
  const ringed = [...new Set([...(style.selected === undefined ? [] : [style.selected]), ...litEdges.flat()])].map(
    (vertex) => {
      const weight = frame.listed.find((each) => each.vertex === vertex)?.weight ?? 0;
      const radius = radiusOf(weight, frame.base, frame.hubBonus) + 4;
      strokeCircle(pen, at(vertex), radius, palette.background, 5);
      strokeCircle(pen, at(vertex), radius, palette.accent, 2.5);
      return { vertex, radius };
    },
  );
  for (const { vertex, radius } of ringed) nameVertex(vertex, radius + 2, palette.accent);

  if (overview.hidesLabels) return;

  const hasFocus = style.selected !== undefined || style.lit !== undefined;
  // The largest vertices are named before the groups, whose names can move aside.
  const leading = overview.colourColumn && !hasFocus ? frame.listed.slice(0, numLeading) : [];
  const hubs = leading
    .filter(({ weight }) => weight > 0.3)
    .map(({ vertex, weight }) => ({ vertex, radius: radiusOf(weight, frame.base, frame.hubBonus) }));
  for (const { vertex, radius } of hubs) strokeCircle(pen, at(vertex), radius, palette.ink, 1.5);
  for (const { vertex, radius } of hubs) nameVertex(vertex, radius + 1, palette.ink);
  taken.push(...hubs.map(({ vertex, radius }) => ({ ...at(vertex), halfWidth: radius, halfHeight: radius })));
  const groups =
    overview.namesGroups && !hasFocus && styled.colourScale?.kind === 'groups' ? styled.colourScale.groups : [];
  setFont(pen, 0.92, 700);
  for (const [rank, group] of groups.entries()) {
    const text = truncate(groupName(overview, group), 22);
    const { x, y, radius } = styled.groupDiscs[rank];
    // The name of a group that is small on screen goes beside it, where it does not hide the group.
    const beside = 1.15 * radius * view.zoom + 0.9 * em;
    const rises = beside < 2.8 * em ? [beside, -beside] : [0, 1.5 * em, -1.5 * em, 3 * em, -3 * em];
    const middle = { x: x * view.zoom + view.x, y: y * view.zoom + view.y };
    const box = group.size >= frame.numInView / 400 && claim(text, middle, rises, 6);
    if (!box) continue;
    context.beginPath();
    context.roundRect(
      box.x - box.halfWidth + 1,
      box.y - box.halfHeight + 1,
      2 * box.halfWidth - 2,
      2 * box.halfHeight - 2,
      box.halfHeight - 1,
    );
    context.fillStyle = palette.background;
    context.fill();
    context.strokeStyle = groupColours[rank];
    context.lineWidth = 2;
    context.stroke();
    context.fillStyle = palette.ink;
    context.fillText(text, box.x, box.y + 0.5);
    if (!overview.colourColumn) named.add(group.central);
  }

  const isCrowded = frame.numInView > maxAllNamed;
  const wanted = ((isCrowded ? 1 : 2.2) * view.width * view.height) / (roomPerName * (em / 11.5) ** 2);
  setFont(pen, 0.95, 550);
  for (const { vertex, weight, isFaded } of frame.listed) {
    if (taken.length - 2 - hubs.length >= wanted) break;
    if ((isCrowded && weight < 0.15 && !hasFocus) || (isFaded && hasFocus)) continue;
    nameVertex(vertex, radiusOf(weight, frame.base, frame.hubBonus), isFaded ? palette.muted : palette.ink);
  }
}
