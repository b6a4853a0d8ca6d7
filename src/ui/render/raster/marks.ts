// The colour and the weight of every vertex in one step.

import { ABSENT, ACTIVE, AMOUNT, amountOf, groupOf, KIND_BITS } from '../../../engine/trace/codes.ts';
import {
  categoryColours,
  groupColours,
  mix,
  otherGroupColours,
  type Palette,
  partitionColour,
} from '../../kit/palette.ts';
import { type CodeScale, fractionOn, type RampScale } from './code-scale.ts';
import { mixed, packed } from './view.ts';

export interface Channel {
  readonly codes: Uint32Array;
  readonly scale: CodeScale;
}

export interface MarkSources {
  readonly palette: Palette;
  readonly colour?: Channel;
  readonly size: Channel;
  /** The run's codes: they say which vertices are in the step's graph. */
  readonly run?: Uint32Array;
  readonly showsActivity: boolean;
  /** With these, colour is the partition that owns the vertex. */
  readonly owners?: Uint16Array;
  /** With these, the vertices that have 0 fade. */
  readonly lit?: Uint8Array;
}

export interface Marks {
  readonly colours: Int32Array;
  /** From 0 to 255. */
  readonly weights: Uint8Array;
  /** Of two vertices on one pixel, the one with more is seen. It is never 0. */
  readonly priorities: Uint8Array;
  /** Which of two vertices gets a name. Activity does not count, or names would jump about as a run plays. */
  readonly importances: Uint8Array;
  /** How much a hub may grow, in units of the spacing. It is small where many vertices are heavy. */
  readonly hubGrowth: number;
}

/** A halted vertex, one that the step's graph lacks, and one that a selection leaves out fade by these 256ths. */
const fading = { halted: 105, absent: 215, unlit: 190 };

/** The palest end of the ramp is left out, because a single pixel of it could not be seen. */
export function rampColour(palette: Palette, { isDistance }: RampScale, fraction: number): string {
  return palette.ramp(0.1 + 0.9 * (isDistance ? 1 - fraction : fraction));
}

export function neutralColour({ neutral, edge }: Palette): string {
  return mix(neutral, edge, 0.55);
}

export function fillColours(colours: Int32Array, { codes, scale }: Channel, palette: Palette): void {
  if (scale.kind === 'ramp') {
    const ramp = new Int32Array(256).map((_, level) => packed(rampColour(palette, scale, level / 255)));
    const fractionOf = fractionOn(scale);
    for (let vertex = 0; vertex < codes.length; vertex++) {
      const amount = amountOf(codes[vertex]);
      if (Number.isFinite(amount)) colours[vertex] = ramp[Math.round(255 * fractionOf(amount))];
    }
    return;
  }
  // Shifted, so that the keys are small integers, which a Map finds fastest.
  const own = new Map(scale.groups.map(({ code }, rank) => [code >> 2, packed(groupColours[rank])]));
  const others = Int32Array.from(otherGroupColours(palette), packed);
  for (let vertex = 0; vertex < codes.length; vertex++) {
    if ((codes[vertex] & KIND_BITS) < AMOUNT) continue;
    const key = groupOf(codes[vertex]) >> 2;
    colours[vertex] = own.get(key) ?? others[(Math.imul(key, 0x9e3779b1) >>> 8) % others.length];
  }
}

/** A disc's area follows how far the amount is above the median, so that the many small ones all stay small. */
function weightsOf({ codes, scale }: Channel): Uint8Array {
  const weights = new Uint8Array(codes.length);
  if (scale.kind !== 'ramp' || scale.max === scale.median) return weights;
  const { median, max } = scale;
  for (let vertex = 0; vertex < codes.length; vertex++) {
    const amount = amountOf(codes[vertex]);
    if (amount > median && amount < Infinity)
      weights[vertex] = 255 * Math.sqrt(Math.min(1, (amount - median) / (max - median)));
  }
  return weights;
}

export function marksOf({ palette, colour, size, run, showsActivity, owners, lit }: MarkSources): Marks {
  const weights = weightsOf(size);
  const neutral = packed(neutralColour(palette));
  const colours = new Int32Array(weights.length).fill(neutral);
  if (owners) {
    const ofPartition = Int32Array.from(categoryColours, (_, partition) => packed(partitionColour(partition)));
    for (let vertex = 0; vertex < colours.length; vertex++)
      colours[vertex] = ofPartition[owners[vertex] % ofPartition.length];
  } else if (colour) fillColours(colours, colour, palette);

  const background = packed(palette.background);
  const priorities = new Uint8Array(weights.length);
  const importances = new Uint8Array(weights.length);
  let heaviness = 0;
  for (let vertex = 0; vertex < colours.length; vertex++) {
    let fade = 0;
    if (lit && !lit[vertex]) fade = fading.unlit;
    else if (run && (run[vertex] & KIND_BITS) === ABSENT) fade = fading.absent;
    else if (run && showsActivity && !(run[vertex] & ACTIVE)) fade = fading.halted;
    // The neutral colour is pale already, and would be lost if it faded for being halted too.
    if (fade > 0 && (fade !== fading.halted || colours[vertex] !== neutral))
      colours[vertex] = mixed(colours[vertex], background, fade);
    // The upper half of the priorities is for the vertices that have not faded.
    priorities[vertex] = Math.max(1, (weights[vertex] >> 1) + (fade > 0 ? 0 : 128));
    importances[vertex] = 1 + Math.min(126, weights[vertex] >> 1) + (fade > fading.halted ? 0 : 128);
    const squared = (weights[vertex] * weights[vertex]) / 65025;
    heaviness += squared * squared;
  }
  return {
    colours,
    weights,
    priorities,
    importances,
    hubGrowth: Math.sqrt((0.008 * weights.length) / Math.max(1, heaviness)),
  };
}
