// The colours that canvases use, which cannot read CSS variables. All are `#rrggbb`.

import type { Theme } from './theme.ts';
import { viridis } from './viridis.ts';

export interface Palette {
  readonly background: string;
  readonly ink: string;
  readonly muted: string;
  readonly edge: string;
  /** A vertex without a value to show. */
  readonly neutral: string;
  readonly accent: string;
  /** Data that crosses partitions. Data that stays is drawn in ink. */
  readonly crossing: string;
  ramp(fraction: number): string;
}

function viridisAt(fraction: number): string {
  return viridis[Math.max(0, Math.min(viridis.length - 1, Math.floor(fraction * viridis.length)))];
}

export const palettes: Readonly<Record<Theme, Palette>> = {
  light: {
    background: '#fbfcfd',
    ink: '#1b2230',
    muted: '#5a6577',
    edge: '#9aa5b5',
    neutral: '#e3e7ee',
    accent: '#2456c8',
    crossing: '#c44e00',
    ramp: (fraction) => viridisAt(0.97 - 0.85 * fraction),
  },
  dark: {
    background: '#10141b',
    ink: '#e7ebf2',
    muted: '#9ba6b8',
    edge: '#5b677a',
    neutral: '#323b4a',
    accent: '#82aaff',
    crossing: '#ff9f45',
    ramp: (fraction) => viridisAt(0.22 + 0.78 * fraction),
  },
};

/** Okabe and Ito's colour-blind safe set, with a violet in place of its black. */
export const categoryColours = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#7f64c8'];

/** Twenty colours that can be told apart on either background. The first eight are safe for colour-blind readers. */
export const groupColours = [
  ...categoryColours,
  '#c2185b',
  '#8bc34a',
  '#8d5524',
  '#00c2c7',
  '#2f3fd0',
  '#ff8a80',
  '#6b7d00',
  '#c43ce0',
  '#00665c',
  '#c9a9ff',
  '#c8b07a',
  '#7fe3b0',
];

/** For groups beyond those: they can be told from each other, and are never taken for one of the twenty. */
export function otherGroupColours({ edge }: Palette): string[] {
  return groupColours.map((colour) => mix(colour, edge, 0.74));
}

export function partitionColour(partition: number): string {
  return categoryColours[partition % categoryColours.length];
}

function channels(colour: string): number[] {
  return [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
}

export function mix(from: string, to: string, fraction: number): string {
  const target = channels(to);
  const mixed = channels(from).map((channel, index) => Math.round(channel + (target[index] - channel) * fraction));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Black or white, whichever reads better on `fill`. */
export function textOn(fill: string): string {
  const [red, green, blue] = channels(fill).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.19 ? '#000000' : '#ffffff';
}
