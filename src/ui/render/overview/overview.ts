import { useMemo } from 'react';
import type { Field, GraphData } from '../../../engine/graph-data.ts';
import type { OverviewStep, Phase } from '../../../engine/trace/types.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import type { WholeLayout } from '../../../workers/layout/whole/whole-layout.ts';
import type { Palette } from '../../kit/palette.ts';
import { palettes } from '../../kit/palette.ts';
import { useTheme } from '../../kit/theme.ts';
import { useColumnLooks } from '../../state/document/appearance.ts';
import { usePartitioning } from '../../state/document/partitioning.ts';
import { namesGroups } from '../../state/document/transforms.ts';
import { useMoment } from '../../state/run/moment.ts';
import { usePathVertices } from '../../state/run/path.ts';
import { hasActivity } from '../../state/run/trace-queries.ts';
import { useWholeLayout } from '../../state/run/whole-layout.ts';
import { useFocus } from '../../state/view/focus.ts';
import { useSelection } from '../../state/view/selection.ts';
import type { Picture } from '../picture/picture.ts';
import type { Style } from '../raster/painter.ts';
import type { EdgeLooks } from '../raster/use-edge-looks.ts';
import { useColumnSource, useRunSource } from './channels.ts';

/** Everything that the picture of the whole graph and its legend show at one moment. Vertices are positions in the ids. */
export interface Overview {
  readonly graph: GraphData;
  readonly layout: WholeLayout;
  readonly palette: Palette;
  readonly style: Style;
  /** The columns that have taken over colour or size from the run. */
  readonly colourColumn?: Field;
  readonly sizeColumn?: Field;
  /** Whether the colour column's cells only number its groups. */
  readonly hasNumberedGroups: boolean;
  readonly labelColumn?: string;
  readonly hidesLabels: boolean;
  readonly valueLabel: string;
  /** Whether the groups on screen are those that the scale names, rather than an earlier step's. */
  readonly namesGroups: boolean;
  readonly phase?: Phase;
  /** A sample of the step's messages, and how many it had in all. */
  readonly messages?: OverviewStep['messages'];
  readonly numMessages: number;
  /** The chain of causes, the path that was asked for, or the selected edge, as pairs of vertices. */
  readonly litEdges: readonly (readonly [from: number, to: number])[];
  /** The part that is recorded in detail. It is shown once a zoom has left little else in view. */
  readonly picture?: Picture;
  /** Whether the step waits for a run to record it. */
  readonly unrecorded: boolean;
}

function useLitEdges(graph: GraphData, picture: Picture | undefined): Overview['litEdges'] {
  const edge = useSelection((state) => state.edge);
  const { chain, drawing } = picture ?? {};
  const path = usePathVertices(graph);
  return useMemo(() => {
    const pairs = chain?.links.map(({ from, to }) => [from, to].map((place) => drawing?.vertices[place].id)) ?? [];
    for (const [hop, to] of path?.slice(1).entries() ?? []) pairs.push([graph.ids[path?.[hop] ?? to], graph.ids[to]]);
    if (edge) pairs.push([edge.srcId, edge.dstId]);
    return pairs
      .map(([from, to]) => [positionOf(graph.ids, from), positionOf(graph.ids, to)] as const)
      .filter(([from, to]) => from >= 0 && to >= 0);
  }, [graph, chain, drawing, edge, path]);
}

/** It needs only positions, so the graph is on screen before its run has begun. */
export function useOverview(
  graph: GraphData,
  anyPicture: Picture | undefined,
  edgeLooks?: EdgeLooks,
): Overview | undefined {
  const layout = useWholeLayout(({ ids, layout }) => (ids === graph.ids ? layout : undefined));
  const anyMoment = useMoment();
  // The recording on screen may still be that of the graph before.
  const [moment, picture] = anyMoment?.recording.scene.graph === graph ? [anyMoment, anyPicture] : [];
  const theme = useTheme();
  const looks = useColumnLooks();
  const [colourColumn, sizeColumn] = [looks.colour, looks.size].map((wanted) =>
    graph.vertexFields.find(({ name }) => name === wanted),
  );
  const run = useRunSource(graph, moment);
  const colour = useColumnSource(colourColumn, looks.asGroups === true) ?? run;
  const size = useColumnSource(sizeColumn, false) ?? (moment?.output.kind === 'quantity' ? run : undefined);
  const placement = usePartitioning(({ shown }) => (shown ? moment?.recording.graphs[0].placement : undefined));
  const selected = useSelection((state) => positionOf(graph.ids, state.selected));
  const lassoed = useFocus((state) => state.lassoed);
  const litEdges = useLitEdges(graph, picture);
  const lit = useMemo(
    () => (litEdges.length > 0 ? Int32Array.from([...litEdges.flat(), ...(lassoed ?? [])]) : lassoed),
    [litEdges, lassoed],
  );

  return useMemo(() => {
    if (!layout) return undefined;
    const { step, phase, finished } = moment ?? {};
    const style: Style = {
      theme,
      colour: colour?.codes,
      colourRange: colour?.range,
      size: size?.codes,
      sizeRange: size?.range,
      run: run?.codes,
      showsActivity: !finished && hasActivity(step),
      placement,
      edgeColours: edgeLooks?.colours,
      edgeWidths: edgeLooks?.widths,
      selected: selected < 0 ? undefined : selected,
      lit,
    };
    return {
      graph,
      layout,
      palette: palettes[theme],
      style,
      colourColumn,
      sizeColumn,
      hasNumberedGroups: colourColumn !== undefined && namesGroups(colourColumn.name),
      labelColumn: looks.label,
      hidesLabels: looks.hidesLabels === true,
      valueLabel: picture?.valueLabel ?? 'Value',
      namesGroups: !placement && (colour !== run || finished === true),
      phase,
      messages: step?.overview?.messages,
      numMessages: step?.totals.messages ?? 0,
      litEdges,
      picture,
      unrecorded: step !== undefined && !run,
    };
  }, [
    graph,
    layout,
    moment,
    picture,
    theme,
    colourColumn,
    sizeColumn,
    run,
    colour,
    size,
    placement,
    selected,
    lit,
    litEdges,
    looks,
    edgeLooks,
  ]);
}
