import { mix, type Palette } from '../../kit/palette.ts';
import { shortValue, truncate } from '../../kit/text.ts';
import type { Moment } from '../../state/run/moment.ts';
import { shownValue } from '../../state/run/shown-value.ts';
import { hasActivity } from '../../state/run/trace-queries.ts';
import type { ShownColumns } from './column-marks.ts';
import type { Mark, ValueScale } from './value-scale.ts';

/** How one vertex looks at one moment. */
export interface Look extends Mark {
  /** `still` where activity has no meaning: outside Pregel, and once the run is over. */
  readonly state: 'active' | 'halted' | 'still';
  readonly text: string;
  /** The text before `vprog` changed it, during the apply phase. */
  readonly was?: string;
}

export interface LookSources {
  readonly scale?: ValueScale;
  readonly palette: Palette;
  /** Leaves colour to the partitions. */
  readonly byPartition: boolean;
  readonly columns: ShownColumns;
  readonly showsValues: boolean;
  /** With these places, the others fade. */
  readonly lit?: ReadonlySet<number | undefined>;
}

/** In the order of the graph record's vertices. */
export function looksAt(
  moment: Moment,
  { scale, palette, byPartition, columns, showsValues, lit }: LookSources,
): Look[] {
  const { graph, step, phase, last, finished, output } = moment;
  const textOf = (value: unknown): string => truncate(shortValue(shownValue(value, output)), 24);
  // The graph that an operator ends on is an answer or a lesson's start, and not a step toward one.
  const showsChanges = phase === 'apply' && !(last && step?.kind === 'operator');
  return graph.vertices.map((_, place) => {
    const vertex = (step?.detail?.vertices ?? moment.recording.outcome)?.[place];
    const mark = vertex && scale?.mark(shownValue(vertex.after, output));
    const own = (byPartition ? undefined : (columns.colour?.marks[place] ?? mark)?.fill) ?? palette.neutral;
    const fill = lit && !lit.has(place) ? mix(own, palette.background, 0.85) : own;
    const weight = (columns.size?.marks[place] ?? mark)?.weight ?? 0.3;
    if (!vertex || !mark || !showsValues) return { fill, weight, state: 'still', text: '' };
    const state = finished || !hasActivity(step) ? 'still' : vertex.active ? 'active' : 'halted';
    const [before, text] = [textOf(vertex.before), textOf(vertex.after)];
    return {
      fill: state === 'halted' ? mix(fill, palette.background, 0.6) : fill,
      weight,
      state,
      text,
      was: showsChanges && vertex.changed && vertex.before !== undefined && before !== text ? before : undefined,
    };
  });
}
