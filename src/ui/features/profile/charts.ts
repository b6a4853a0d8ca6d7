import { formatCount } from '../../kit/text.ts';
import type { FigureName } from '../../state/side-runs/step-figures.ts';

export interface Chart {
  readonly title: string;
  /** The pale bars, and the dark ones inside them. */
  readonly whole: FigureName;
  readonly part?: { readonly name: FigureName; readonly title: string };
  /** The figure that the optimisations change. */
  readonly compared?: FigureName;
  format(value: number): string;
}

export function formatMilliseconds(value: number): string {
  return `${value < 100 ? value.toFixed(value < 10 ? 2 : 1) : formatCount(value)} ms`;
}

function formatBytes(value: number): string {
  if (value < 1e4) return `${formatCount(value)} B`;
  return value < 1e6 ? `${(value / 1e3).toFixed(1)} kB` : `${(value / 1e6).toFixed(1)} MB`;
}

export const charts: readonly Chart[] = [
  { title: 'Active vertices', whole: 'active', part: { name: 'changed', title: 'changed' }, format: formatCount },
  {
    title: 'Values shipped',
    whole: 'shipped',
    part: { name: 'shippedCrossing', title: 'crossing' },
    compared: 'shipped',
    format: formatCount,
  },
  {
    title: 'Edges scanned',
    whole: 'scanned',
    part: { name: 'evaluated', title: 'active' },
    compared: 'scanned',
    format: formatCount,
  },
  {
    title: 'Messages',
    whole: 'messages',
    part: { name: 'combined', title: 'after combining' },
    compared: 'combined',
    format: formatCount,
  },
  {
    title: 'Bytes moved',
    whole: 'bytes',
    part: { name: 'shippedBytes', title: 'values' },
    compared: 'bytes',
    format: formatBytes,
  },
  // A run on the side has cold workers and records no detail, so its time would mislead.
  { title: 'Time', whole: 'milliseconds', format: formatMilliseconds },
];
