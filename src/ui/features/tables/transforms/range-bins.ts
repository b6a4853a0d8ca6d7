// Between the bounds of a range and the bins of its slider.
import type { NumberHistogram } from '../../../../tables/histogram.ts';
import type { RangeTransform } from '../../../../tables/transform.ts';

export type Bounds = Pick<RangeTransform, 'min' | 'max'>;

export interface SliderProps {
  readonly histogram: NumberHistogram;
  readonly range: RangeTransform;
  onChange(bounds: Bounds): Promise<void>;
}

/** The bounds of the bins from `first` to `last`. At either end of the slider, that side is open. */
export function boundsOf({ bounds, counts, isWhole }: NumberHistogram, first: number, last: number): Bounds {
  return {
    min: first > 0 ? bounds[first] : undefined,
    max: last < counts.length - 1 ? bounds[last + 1] - Number(isWhole) : undefined,
  };
}

export function binsOf(
  { bounds, counts, isWhole }: NumberHistogram,
  { min = -Infinity, max = Infinity }: Bounds,
): [number, number] {
  const within = (bin: number): number => Math.max(0, Math.min(counts.length - 1, bin));
  const first = within(bounds.findLastIndex((bound) => bound <= min));
  return [first, Math.max(first, within(bounds.findLastIndex((bound) => bound < max + Number(isWhole))))];
}
