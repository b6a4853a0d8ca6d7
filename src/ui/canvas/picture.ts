import { useMemo } from 'react';
import type { Phase } from '../../engine/trace/types.ts';
import { useChain } from '../debugger/why/why-store.ts';
import { usePartitioning } from '../partitioning/partitioning-store.ts';
import { useMoment } from '../playback/moment.ts';
import { shownValue } from '../run/shown-value.ts';
import { useSelection } from '../selection/selection-store.ts';
import { type Palette, palettes } from '../theme/palette.ts';
import { useTheme } from '../theme/theme-store.ts';
import { type ShownColumns, shownColumns, useColumnLooks } from './column-looks.ts';
import { type Drawing, type Link, toDrawing } from './drawing.ts';
import { type LitChain, linksBetween, litChain } from './lit-parts.ts';
import { type Look, looksAt } from './looks.ts';
import { type Tokens, tokensAt } from './tokens.ts';
import { scaleFor, scaleOver, type ValueScale } from './value-scale.ts';

/** Everything that the canvas and its legend show at one moment. */
export interface Picture {
  readonly drawing: Drawing;
  readonly palette: Palette;
  readonly scale?: ValueScale;
  readonly valueLabel: string;
  readonly columns: ShownColumns;
  readonly looks: readonly Look[];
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
  readonly chain?: LitChain;
}

export function usePicture(): Picture | undefined {
  const moment = useMoment();
  const palette = palettes[useTheme()];
  const byPartition = usePartitioning((state) => state.shown);
  const selectedId = useSelection((state) => state.selected);
  const selectedEdge = useSelection((state) => state.edge);
  const walked = useChain();
  const { graph, recording, output } = moment ?? {};
  const { stage, kind } = moment?.step ?? {};
  const scene = recording?.scene;

  const drawing = useMemo(() => scene && graph && toDrawing(scene, graph), [scene, graph]);
  const scale = useMemo(() => {
    if (!recording || !output) return undefined;
    if (recording.outcome)
      return scaleOver([recording.outcome.map(({ after }) => shownValue(after, output))], output.kind, palette);
    const alike = recording.steps.filter((step) => step.stage === stage && step.kind === kind);
    return scaleFor(alike, output, palette);
  }, [recording, stage, kind, output, palette]);
  const columnLooks = useColumnLooks();
  const columns = useMemo(
    () => (drawing ? shownColumns(drawing, columnLooks, palette) : {}),
    [drawing, columnLooks, palette],
  );
  const chain = useMemo(
    () => drawing && recording && walked && litChain(drawing, recording, walked),
    [drawing, recording, walked],
  );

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
      columns,
      looks: looksAt(moment, scale, palette, byPartition, columns),
      tokens: tokensAt(drawing, moment, selected),
      phase: moment.phase,
      numVertices: moment.graph.numVertices,
      unrecorded: moment.step !== undefined && !moment.step.detail,
      byPartition,
      selected,
      selectedLinks: selectedEdge ? linksBetween(drawing, selectedEdge) : [],
      chain,
    };
  }, [moment, drawing, scale, columns, palette, byPartition, selectedId, selectedEdge, chain, stage]);
}
