import type { Output } from '../../../engine/algorithms/descriptor.ts';
import type { StepRecord } from '../../../engine/trace/types.ts';
import { groupColours, otherGroupColours, type Palette } from '../../kit/palette.ts';
import { shortValue } from '../../kit/text.ts';
import { shownValue } from '../../state/run/shown-value.ts';

export interface Mark {
  readonly fill: string;
  /** From 0 for the smallest vertex to 1 for the largest. */
  readonly weight: number;
}

export type ValueScale = { mark(value: unknown): Mark } & (
  | {
      readonly kind: 'ramp';
      /** The values at the two ends of `colours`. */
      readonly min: number;
      readonly max: number;
      readonly rooted: boolean;
      readonly colours: readonly string[];
      readonly unreached: boolean;
    }
  | {
      readonly kind: 'groups';
      /** How many there are in all. Those after the twenty largest share greyish colours. */
      readonly count: number;
      readonly groups: readonly { readonly text: string; readonly fill: string }[];
    }
);

const isKnown = (value: unknown): boolean => value !== null && value !== undefined;

/** One pass without copies, since a long run is scanned again each time that more of it arrives. */
function spreadOf(byStep: readonly (readonly unknown[])[]): {
  min: number;
  span: number;
  mean: number;
  unreached: boolean;
} {
  let [min, max, sum, count, unreached] = [Infinity, -Infinity, 0, 0, false];
  for (const values of byStep) {
    for (const value of values) {
      if (typeof value !== 'number') continue;
      if (Number.isFinite(value)) {
        min = Math.min(min, value);
        max = Math.max(max, value);
        sum += value;
        count++;
      } else unreached = true;
    }
  }
  return count > 0 ? { min, span: max - min, mean: sum / count, unreached } : { min: 0, span: 0, mean: 0, unreached };
}

function rampScale(byStep: readonly (readonly unknown[])[], kind: Output['kind'], palette: Palette): ValueScale {
  const { min, span, mean, unreached } = spreadOf(byStep);
  // Ranks and degrees have a long tail; a square root keeps the many small ones apart.
  const power = kind === 'quantity' && mean - min < span / 4 ? 0.5 : 1;
  const strength = (fraction: number): number => (kind === 'distance' ? 1 - fraction : fraction);
  return {
    kind: 'ramp',
    min,
    max: min + span,
    rooted: power < 1,
    colours: (span > 0 ? [0, 0.25, 0.5, 0.75, 1] : [0.5, 0.5]).map((fraction) => palette.ramp(strength(fraction))),
    unreached,
    mark(value) {
      if (typeof value !== 'number' || !Number.isFinite(value)) return { fill: palette.neutral, weight: 0 };
      const weight = strength(span > 0 ? ((value - min) / span) ** power : 0.5);
      return { fill: palette.ramp(weight), weight };
    },
  };
}

/** The groups that are largest in the end get a colour of their own. The others share those that are left. */
function groupScale(finalValues: readonly unknown[], palette: Palette): ValueScale {
  const textOf = (value: unknown): string => shortValue(value, 15);
  const sizes = new Map<string, number>();
  for (const text of finalValues.filter(isKnown).map(textOf)) sizes.set(text, (sizes.get(text) ?? 0) + 1);
  const groups = [...sizes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, groupColours.length)
    .map(([text], rank) => ({ text, fill: groupColours[rank] }));
  const unused = groupColours.slice(groups.length);
  const spare = unused.length >= 2 ? unused : otherGroupColours(palette);
  return {
    kind: 'groups',
    groups,
    count: sizes.size,
    mark(value) {
      if (!isKnown(value)) return { fill: palette.neutral, weight: 0.2 };
      const text = textOf(value);
      const hash = [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) >>> 0, 0);
      return { fill: groups.find((group) => group.text === text)?.fill ?? spare[hash % spare.length], weight: 0.4 };
    },
  };
}

/** One scale for all of `steps`, so that a colour means the same throughout them. */
export function scaleFor(steps: readonly StepRecord[], output: Output, palette: Palette): ValueScale | undefined {
  const byStep = steps.flatMap(({ detail }) =>
    detail ? [detail.vertices.map((v) => shownValue(v.after, output))] : [],
  );
  return scaleOver(byStep, output.kind, palette);
}

export function scaleOver(
  byStep: readonly (readonly unknown[])[],
  kind: Output['kind'],
  palette: Palette,
): ValueScale | undefined {
  const last = byStep.at(-1);
  if (!last?.length) return undefined;
  if (kind === 'category' || !last.some((value) => typeof value === 'number')) return groupScale(last, palette);
  return rampScale(byStep, kind, palette);
}
