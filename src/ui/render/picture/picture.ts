import { useMemo } from 'react';
import type { VertexId } from '../../../engine/graph-data.ts';
import type { Phase, StepRecord } from '../../../engine/trace/types.ts';
import { positionOf } from '../../../engine/vertex-ids.ts';
import { type Palette, palettes } from '../../kit/palette.ts';
import { useTheme } from '../../kit/theme.ts';
import { useColumnLooks } from '../../state/document/appearance.ts';
import { usePartitioning } from '../../state/document/partitioning.ts';
import { type Chain, walkBack } from '../../state/run/chain.ts';
import { type Moment, useMoment } from '../../state/run/moment.ts';
import { usePathVertices } from '../../state/run/path.ts';
import { shownValue } from '../../state/run/shown-value.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { useChain } from '../../state/run/why.ts';
import { useSketching } from '../../state/sketch/sketching.ts';
import { useIsExploring } from '../../state/view/arrangement.ts';
import { useFocus } from '../../state/view/focus.ts';
import { useSelection } from '../../state/view/selection.ts';
import { type ShownColumns, shownColumns } from './column-marks.ts';
import { type Drawing, type Link, toDrawing } from './drawing.ts';
import { type HighlightedChain, highlightedChain, highlightedPath, linksBetween, litPlaces } from './highlights.ts';
import { type LinkLook, type LookOfEdge, linkLooksOf } from './link-looks.ts';
import { type Look, looksAt } from './looks.ts';
import { inRings } from './rings.ts';
import { type Tokens, tokensAt } from './tokens.ts';
import { scaleFor, scaleOver, type ValueScale } from './value-scale.ts';

/** Everything that the canvas and its legend show at one moment. */
export interface Picture {
  readonly drawing: Drawing;
  readonly palette: Palette;
  readonly scale?: ValueScale;
  readonly valueLabel: string;
  /** Whether the values are the ids of vertices, which stand for groups and mean nothing themselves. */
  readonly hasIdsAsValues: boolean;
  readonly columns: ShownColumns;
  readonly looks: readonly Look[];
  /** Set where columns colour or widen the edges. */
  readonly linkLooks?: ReadonlyMap<Link, LinkLook>;
  /** Whether the run's values are written at the vertices, and whether anything is. */
  readonly showsValues: boolean;
  readonly hidesLabels: boolean;
  readonly tokens: Tokens;
  readonly phase?: Phase;
  /** The size of the step's graph, which may be a subgraph of the input. */
  readonly numVertices: number;
  /** Whether the step lies outside the recorded detail. */
  readonly unrecorded: boolean;
  readonly byPartition: boolean;
  /** A place in `drawing.vertices`. */
  readonly selected?: number;
  readonly selectedLinks: readonly Link[];
  readonly chain?: HighlightedChain;
  /** Whether the chain is the path from a search's source, rather than the answer to a question. */
  readonly isPath: boolean;
  readonly style?: StepRecord['style'];
  /** Whether it is part of a larger picture, where no room was made for its labels. */
  readonly isInOverview?: boolean;
}

/** In a search from one source, the causes of a vertex's distance are the best path to it so far. */
function useSearchPath(moment: Moment | undefined, vertex: VertexId | undefined): Chain | undefined {
  const { recording, step } = moment ?? {};
  return useMemo(() => {
    if (!recording || !step || vertex === undefined) return undefined;
    const { output, parameters } = recording.program.algorithm;
    if (output.kind !== 'distance' || !parameters.some(({ name }) => name === 'source')) return undefined;
    const chain = walkBack(recording, { vertex, step: step.index }, output);
    return chain.changes.length > 0 ? chain : undefined;
  }, [recording, step, vertex]);
}

/** `mayRearrange` lets an algorithm put the vertices where its picture needs them. */
export function usePicture(mayRearrange: boolean, lookOfEdge?: LookOfEdge): Picture | undefined {
  const moment = useMoment();
  const palette = palettes[useTheme()];
  const byPartition = usePartitioning((state) => state.shown);
  const selectedId = useSelection((state) => state.selected);
  const selectedEdge = useSelection((state) => state.edge);
  const asked = useChain();
  const path = useSearchPath(moment, selectedId);
  const walked = asked ?? path;
  const { graph, recording, output } = moment ?? {};
  const { stage, kind } = moment?.step ?? {};
  const isSketching = useSketching((state) => state.on);
  const result = useRun((state) => state.result);
  const laidOut = recording?.scene;
  const ringed =
    recording?.program.algorithm.output.picture === 'rings' &&
    mayRearrange &&
    !isSketching &&
    result?.kind === 'vertices'
      ? result
      : undefined;
  const scene = useMemo(() => (laidOut && ringed ? inRings(laidOut, ringed) : laidOut), [laidOut, ringed]);

  const columnLooks = useColumnLooks();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the drawing has the names, which the label column gives.
  const drawing = useMemo(() => scene && graph && toDrawing(scene, graph), [scene, graph, columnLooks.label]);
  const scale = useMemo(() => {
    if (!recording || !output) return undefined;
    if (recording.outcome)
      return scaleOver([recording.outcome.map(({ after }) => shownValue(after, output))], output.kind, palette);
    const alike = recording.steps.filter((step) => step.stage === stage && step.kind === kind);
    return scaleFor(alike, output, palette);
  }, [recording, stage, kind, output, palette]);
  const columns = useMemo(
    () => (drawing ? shownColumns(drawing, columnLooks, palette) : {}),
    [drawing, columnLooks, palette],
  );
  const shortest = usePathVertices(scene?.graph);
  const chain = useMemo(() => {
    if (drawing && recording && walked) return highlightedChain(drawing, recording, walked);
    return drawing && shortest && highlightedPath(drawing, shortest);
  }, [drawing, recording, walked, shortest]);
  const linkLooks = useMemo(() => drawing && lookOfEdge && linkLooksOf(drawing, lookOfEdge), [drawing, lookOfEdge]);
  const lassoed = useFocus((state) => state.lassoed);
  const lit = useMemo(() => drawing && lassoed && litPlaces(drawing, lassoed), [drawing, lassoed]);
  // Explore names the vertices, and leaves numbers to Results. Only distances are read off the picture.
  const hasDistances = output?.kind === 'distance' && !columns.colour;
  const showsValues = !(useIsExploring() && moment?.finished && !hasDistances);
  const hidesLabels = columnLooks.hidesLabels === true;

  return useMemo(() => {
    if (!moment || !drawing) return undefined;
    const selected = selectedId === undefined ? undefined : drawing.placeOf.get(selectedId);
    const { stages, program } = moment.recording;
    // An earlier stage's values are working values, not yet the algorithm's output.
    const isOutput =
      !moment.recording.stepped || stage === stages.length - 1 || stages[stage ?? 0]?.name === program.algorithm.title;
    return {
      drawing,
      palette,
      scale,
      valueLabel: isOutput || moment.output.field !== program.algorithm.output.field ? moment.output.label : 'Value',
      hasIdsAsValues:
        scale?.kind === 'groups' && scale.groups.every(({ text }) => positionOf(drawing.scene.graph.ids, text) >= 0),
      columns,
      looks: looksAt(moment, { scale, palette, byPartition, columns, showsValues, lit }),
      linkLooks,
      showsValues,
      hidesLabels,
      tokens: tokensAt(drawing, moment, selected),
      phase: moment.phase,
      numVertices: moment.graph.numVertices,
      unrecorded: moment.step !== undefined && !moment.step.detail,
      byPartition,
      selected,
      selectedLinks: selectedEdge ? linksBetween(drawing, selectedEdge) : [],
      chain,
      isPath: !asked,
      style: moment.step?.style,
    };
  }, [
    moment,
    drawing,
    scale,
    columns,
    palette,
    byPartition,
    selectedId,
    selectedEdge,
    chain,
    asked,
    stage,
    linkLooks,
    lit,
    showsValues,
    hidesLabels,
  ]);
}
