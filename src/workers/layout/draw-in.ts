import type { Point } from './force-layout.ts';

const fewestPlaces = 100;
const squeeze = 0.15;

function squeezeAxis(values: readonly number[]): { squeezed: number[]; gain: number } {
  const sorted = values.toSorted((a, b) => a - b);
  const [lower, upper] = [0.25, 0.75].map((share) => sorted[Math.floor(share * sorted.length)]);
  const reach = 0.6 * (upper - lower);
  const pull = (value: number): number => {
    const inside = Math.min(upper + reach, Math.max(lower - reach, value));
    return inside + (value - inside) * squeeze;
  };
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  return { squeezed: values.map(pull), gain: (max - min) / (pull(max) - pull(min)) };
}

/**
 * Moves far-off places toward the rest, as an atlas does with Alaska and Hawaii. Gives nothing unless a few of them
 * would shrink a crowded map by 30% or more.
 */
export function drawIn(places: ReadonlyMap<number, Point>): Map<number, Point> | undefined {
  if (places.size < fewestPlaces) return undefined;
  const [xs, ys] = (['x', 'y'] as const).map((axis) => squeezeAxis([...places.values()].map((point) => point[axis])));
  if (!(Math.min(xs.gain, ys.gain) >= 1.4)) return undefined;
  return new Map([...places.keys()].map((vertex, index) => [vertex, { x: xs.squeezed[index], y: ys.squeezed[index] }]));
}
